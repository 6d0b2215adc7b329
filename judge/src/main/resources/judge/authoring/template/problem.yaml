name: Sum of Numbers
points: 100
limits:
  time_limit: 2  # seconds of CPU time
  memory: 256    # MiB

# Each test's name and its arguments for Generator.java. After a change, run `judge generate`.
generated:
  smallest: 1 0 0
  random-small: 10 0 100
  random-large: 500 0 1000000000
  largest: 1000 1000000000 1000000000
