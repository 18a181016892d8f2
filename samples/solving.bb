# Try: "Solve" plots the real solutions over the two curves.
# Change 1/4 to 1/2, and they touch.
ring Q[x, y]

ideal circleAndHyperbola = x^2 + y^2 = 1, x*y = 1/4
  reduce x^6

ideal folium = x^3 + y^3 = 3*x*y, y = x^2 - 1/2*x

# Over a finite field, high powers cost next to nothing.
ring GF(103)[x, y]

ideal curveAndLine = y^2 = x^3 + 2*x + 3, y = x + 3
  reduce x^1000000
