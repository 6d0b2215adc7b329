name: Counter
points: 10
starter: starter          # goes into the kit
tests:                    # every other test is secret, and has the weight 1
  CounterTest.startsAtZero: {visible: true}
  CounterTest.stopsAtItsLimit: {weight: 3}
