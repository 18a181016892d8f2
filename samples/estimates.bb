# The Plackett-Burman design of 24 runs. Its
# order ideals are the hierarchical models that
# it can just fit: too many to count.
# Try: "Basis", then "Estimate" in the panel.
# With n = 11, "Count" gives the exact number.
let n = 23
ring Q[x[1..n]]

# 1 for the squares modulo the prime n (Euler).
let sign(k) = -1 if k^((n - 1)/2) mod n = n - 1 else 1

points design =
  [sign((j - k) mod n) for j in 1..n] for k in 1..n,
  [-1 for j in 1..n]
  scope all
