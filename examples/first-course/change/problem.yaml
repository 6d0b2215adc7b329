name: Giving Change
points: 10
console: true
compare: {match: values, tolerance: 0.001, ignore_case: true, words: [short]}
tests:
  sample: {input: "12\n20", answer: "8"}
  too-little: {input: "30\n20", answer: "short 10", visible: true}
  cents: {input: "3.75\n5", answer: "1.25"}
  exact: {input: "7\n7", answer: "0"}
  one-cent-short: {input: "2.01\n2", weight: 2}
