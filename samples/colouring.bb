# Colourings of a square with one diagonal. The three colours are the cube roots of 1,
# and a^2 + a*b + b^2 = 0 says that a and b differ.
# Try: "Solve" lists the 6 colourings. Add b^2 + b*d + d^2, the other diagonal, and none is left.
ring Q[a, b, c, d]

ideal square =
  a^3 - 1,
  b^3 - 1,
  c^3 - 1,
  d^3 - 1,
  a^2 + a*b + b^2,
  b^2 + b*c + c^2,
  c^2 + c*d + d^2,
  d^2 + d*a + a^2,
  a^2 + a*c + c^2
  reduce b - d # 0: b and d always share a colour
