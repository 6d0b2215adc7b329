name: A Stack
points: 10
limits: {time_limit: 1}
solution: ../stack-solution
starter: src/main/java
given: [src/main/java/lab3/EmptyException.java]
tests:
  StackTest.startsEmpty: {visible: true}
  StackTest.popGivesTheLastPushed: {visible: true}
  StackTest.grows: {weight: 3}
