name: Area of a Circle
points: 10
console: true          # the input is typed a line at a time, when the program waits for it
compare:
  match: values        # only the numbers count, not the prompts and labels round them
  tolerance: 0.01
tests:
  sample: {input: "2", answer: "12.57"}                 # shown to students, and not scored
  unit: {input: "1", answer: "3.14", visible: true}     # shown and scored
  decimal: {input: "2.5", answer: "19.63"}              # secret
  large: {input: "1000", weight: 2}                     # the solution supplies the answer
