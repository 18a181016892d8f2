/** One system in each format. */
export const SAMPLES = {
  msolve: 'x, y\n0\nx^2+y^2-1,\n3/4*x*y\n-2\n',
  phcpack: '2\n x**2 + y**2 - 1;\n 7.5E-01*x*y\n - 2;\n\nTITLE : a circle; and (a hyperbola\n',
  symbolicdata:
    '<?xml version="1.0"?>\n<INTPS>\n <vars>x,y</vars>\n <!-- <poly>x</poly> -->\n <basis>\n  <poly>x^2+y^2-1</poly>\n  <poly>3/4*x*y-2</poly>\n </basis>\n</INTPS>\n',
  singular:
    'LIB "solve.lib"; // ring s;\nring r = 0, (x, y), dp;\npoly f = x2+y2-1; /* a circle */\nideal i = f,\n 3/4xy-2;\nvdim(std(i));\n',
  macaulay2: '-- a circle\nR = QQ[x, y]\nf = x^2 + y^2 -\n 1\nI = ideal(f, 3/4*x*y - 2);\ndegree I\n',
  cocoa:
    'use R ::= QQ[x, y]; -- a circle\nF := x^2 + y^2 - 1;\nI := ideal(F,\n (3/4)*x*y - 2);\nGBasis(I);\n',
  sage: '# a circle\nR.<x,y> = PolynomialRing(QQ)\nf = x**2 + y^2 - 1\nI = R.ideal([f,\n 3/4*x*y - 2])\nI.variety()\n',
  list: 'x^2 + y^2 = 1\n0.75 x y - 2\n',
};
export const SAMPLE_SYSTEM = 'ring Q[x, y]; ideal x^2 + y^2 - 1, 3/4*x*y - 2';

export const TABLES = {
  csv: 'Stations\n\nx,y\n0,1.5\n"-2",1/3\n',
  tsv: 'x\ty\n0\t1,5\n-2\t1/3\n',
};
export const SAMPLE_POINTS = 'ring Q[x, y]; points (0, 3/2), (-2, 1/3)';
