"""LaTeX as it is pasted, and as SymPy prints it."""

import pytest
import sympy
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import integrule
from integrule.integration.question import Question
from integrule.text.notations import parse_text

x, y, a, b = sympy.symbols("x y a b")


def read(text):
    question = Question({})
    return question.to_sympy(*question.read_all(text))


def table(text):
    return [tuple(map(str.strip, line.split("  ==>  "))) for line in text.strip().splitlines()]


READINGS = r"""
\frac{1}{1+x^2}  ==>  1/(1 + x**2)
\frac12 x + \dfrac1x + \tfrac x2  ==>  x + 1/x
{1 \over x + 1}  ==>  1/(x + 1)
\sqrt[3]{x} + \sqrt2 x + \sqrt[n]{x}  ==>  x**(1/3) + sqrt(2)*x + x**(1/n)
x^2y \cdot 2^x \times 3  ==>  3*x**2*y*2**x
\left(x+1\right)\bigl[x-1\bigr]\left\{x\right\}  ==>  (x + 1)*(x - 1)*x
$a(x+1) + x(1-x)^2$  ==>  a*(x + 1) + x*(1 - x)**2
\sin^2 x \cos 2x  ==>  sin(x)**2*cos(2*x)
\sin x^2 + \sin(x)^2 + \sin{x}\cos{x}  ==>  sin(x**2) + sin(x)**2 + sin(x)*cos(x)
\sin^{-1} x + \tanh^{-1}(x) + \sec^{-2}x  ==>  asin(x) + atanh(x) + sec(x)**-2
\sin\frac{n\pi}{L}x \cos \omega x  ==>  sin(n*pi*x/L)*cos(omega*x)
\sin x\, e^x + \cos x e^{2x}  ==>  sin(x)*exp(x) + cos(x)*exp(2*x)
\cos x \sqrt{1 + \sin x}  ==>  cos(x)*sqrt(1 + sin(x))
\sin x (1 + \cos x) + \sin x/x  ==>  sin(x)*(1 + cos(x)) + sin(x)/x
\ln\ln x + \log_2 x + \log_{10}(x) + \ln^2 x  ==>  log(log(x)) + log(x, 2) + log(x, 10) + log(x)**2
\ln|x| + \left| |x| - 1 \right| + \lvert x \rvert  ==>  log(Abs(x)) + Abs(Abs(x) - 1) + Abs(x)
\frac{sinx}{x ln(x)}  ==>  sin(x)/(x*log(x))
\operatorname{arcsec} x + \mathrm{erf}(x) + \text{sech}^2 x  ==>  asec(x) + erf(x) + sech(x)**2
\mathrm{e}^{\mathrm{i}\pi x} + e^{-ix} + x^e  ==>  exp(I*pi*x) + exp(-I*x) + x**E
\frac{1}{d + ex}  ==>  1/(d + e*x)
\frac{1}{1 + e\cos x}  ==>  1/(1 + e*cos(x))
a_i x^i + \pi  ==>  a_i*x**i + pi
\exp\left[-\frac{(x-\mu)^2}{2\sigma^2}\right]  ==>  exp(-(x - mu)**2/(2*sigma**2))
\omega_0 x_{12} v_{\text{max}} x^2_0 \bar{x} θ  ==>  omega_0*x_12*v_max*x_0**2*xbar*theta
E x + I \gamma  ==>  Symbol('E')*x + Symbol('I')*Symbol('gamma')
f(x) + \psi(x) + u(x, t)  ==>  f(x) + psi(x) + u(x, t)
J_0(ax) + K_{\nu}(x) + P_n(\cos x)  ==>  besselj(0, a*x) + besselk(nu, x) + legendre(n, cos(x))
\Gamma(x+1) + \Gamma(a, x)  ==>  gamma(x + 1) + uppergamma(a, x)
\operatorname{Li}_2(x)  ==>  polylog(2, x)
{}_2F_1(a, b; c; x)  ==>  hyper((a, b), (c,), x)
\binom{n}{2} x/n! + \lfloor x \rfloor  ==>  binomial(n, 2)*x/factorial(n) + floor(x)
x \sin 30^\circ + 10\,000  ==>  x/2 + 10000
\sum_{k=1}^{3} \frac{x^k}{k} + 1  ==>  x + x**2/2 + x**3/3 + 1
\frac{d}{dx}\left(x^3\right)  ==>  3*x**2
{{\sin }^2}x\,{{\bf{e}}^x} + {\log _2}({x}_{1})  ==>  sin(x)**2*exp(x) + log(x_1, 2)
(ex)^m \sinh(a + x)  ==>  (e*x)**m*sinh(a + x)
\max(x, 1)  ==>  Max(x, 1)
\begin{cases} x, & x\le1 \\ 2 & \text{else}\end{cases}  ==>  Piecewise((x, x <= 1), (2, True))
$\displaystyle x^2$.  ==>  x**2
\\frac{1}{\\sqrt{x}}  ==>  1/sqrt(x)
"""


@pytest.mark.parametrize(("latex", "meant"), table(READINGS))
def test_a_formula_is_read_as_meant(latex, meant):
    assert sympy.expand(read(latex) - sympy.sympify(meant)) == 0


INTEGRALS = r"""
\int x^2\,dx  ==>  x**3/3
\int \frac{\mathrm{d}t}{t}  ==>  log(t)
\int \frac{x\,{\rm d}x}{1+x^2}  ==>  log(x**2 + 1)/2
\int a \cos\theta \, d\theta  ==>  a*sin(theta)
\int x^2 + 1 d x  ==>  x**3/3 + x
\int {x + 1\,dx}  ==>  x**2/2 + x
\int \frac{dx}{c+dx}  ==>  log(c + d*x)/d
\int d x\, dx  ==>  d*x**2/2
\int t^2  ==>  t**3/3
ax^{2}+bx  ==>  a*x**3/3 + b*x**2/2
t^2\,dt  ==>  t**3/3
\int_0^1 \frac{dx}{1+x^2}  ==>  pi/4
\int^\pi_0 \sin x\,\mathrm dx  ==>  2
\int_c^d x\,dx  ==>  d**2/2 - c**2/2
\int_1^e \ln x \, dx  ==>  1
\int\limits_{-\infty}^{+\infty} dx\, e^{-x^2}  ==>  sqrt(pi)
\int_{\mathbb{R}} \frac{dx}{1+x^2}  ==>  pi
\int_{[0,2]} x \operatorname{d}\!x  ==>  2
\int_0^x x'\,dx'  ==>  x**2/2
\[ I_1 = \frac{1}{2\pi}\int_0^{2\pi} \cos^2 t \, dt. \]  ==>  1/2
{\displaystyle \int _{0}^{1}{\frac {1}{1+x}}\,\mathrm {d} x.}  ==>  log(2)
\begin{equation} \int_0^1 x \, dx = ? \label{eq:1} \end{equation}  ==>  1/2
\int_0^1 x\,dx - 2\int_0^1 t^2\,dt + 1  ==>  5/6
\frac{\int_0^1 x^2 dx}{\int_0^1 x dx}  ==>  2/3
\left(\int_0^2 x\,dx\right)^2  ==>  4
\int x\,dx \cdot x  ==>  x**3/2
\int_0^1\int_0^x xy\,dy\,dx  ==>  1/8
\int_0^1 x\,dx \int_0^x y\,dy  ==>  1/8
\int_0^1 \left(\int_0^x x + y\,dy\right) dx  ==>  1/2
\int_{x=0}^1\int_{y=0}^2 x^2 y\,dx\,dy  ==>  2/3
\int_1^2\!\!\int_1^3 \frac{dx\,dy}{x}  ==>  log(3)
\iint xy\,dx\,dy  ==>  x**2*y**2/4
\int_0^{2\pi}\int_0^\pi\int_0^R r^2\sin\theta\,dr\,d\theta\,d\phi  ==>  4*pi*R**3/3
\int_{-1}^{8} \sqrt[3]{x}\,dx  ==>  45/4
\int_0^1 \sqrt[3]{-8}\,dx  ==>  -2
\int_0^3 \delta(x-1) x^2\,dx  ==>  1
"""


@pytest.mark.parametrize(("latex", "value"), table(INTEGRALS))
def test_an_integral_is_the_question(latex, value):
    derivation = integrule.derive(latex, timeout=60)
    assert derivation.solved
    assert sympy.expand(derivation.result - sympy.sympify(value)) == 0
    assert derivation.to_dict()["steps"]


REFUSALS = r"""
\pi/2§x  ==>  whether this factor divides
\pi x^§23  ==>  only one digit
\int_0^§10 x dx  ==>  only one digit
\pi e^2§x  ==>  belongs to the exponent
2§\frac{1}{2}x  ==>  mixed number
\pi x§2  ==>  number is ambiguous
§\sin x/2  ==>  where the argument
§\sin 2(x+1)  ==>  where the argument
§\ln x(1-x)  ==>  where the argument
§\sin x y  ==>  where the argument
§\sin{x}^2  ==>  where the argument
§\ln^{-1} x  ==>  power -1
\pi §f(x+1)  ==>  before a bracket is ambiguous
\pi §I_0(1+x)  ==>  besseli
\pi §K(x)  ==>  elliptic_k
\int §y'\,dx  ==>  derivatives
\int §\frac{dy}{dx}\,dx  ==>  write a derivative
\frac{§e^x}{d+ex}  ==>  Euler
\int x\,dx\,§dy  ==>  more differentials
§\int x\,d(x^2)  ==>  needs a differential
§\int\int x\,dx  ==>  needs a differential
\int dx\, x §+ 1  ==>  whether this term is integrated
\int_0^1\int_0^2 §dx\,dy\,x  ==>  which limits
\int_0^1§\int_0^x y\,dx\,dy  ==>  their own variable
§\int_C z\,dz  ==>  both limits
§\oint z\,dz  ==>  contour
\int x\,dx §= \frac{x^2}{2}  ==>  not an equation
\int x\,dx \qquad §(1)  ==>  without its number
\int x^a\,dx§, a > 0  ==>  formula alone
§\sum_{k=0}^{3} a_k x^k  ==>  changes with the index
§\fraq{1}{x}  ==>  did you mean `\frac`
\sin(§theta)  ==>  write \theta
\frac{1}§{x  ==>  never closed
§\cos(m-n)x  ==>  where the argument
x §\Delta t  ==>  one name or a product
\frac{1}{c§i + dix + 1}  ==>  `i` is ambiguous
§S^{2}\left(a + b x\right)  ==>  fresnels
\pi a§()  ==>  empty
\pi x §>= 1  ==>  --assume
0§,5\pi  ==>  decimal with a point
§Evaluate \int x\,dx  ==>  is a word
"""


@pytest.mark.parametrize(("marked", "cause"), table(REFUSALS))
def test_what_is_unclear_is_refused_at_its_place(marked, cause):
    with pytest.raises(integrule.ExpressionError) as caught:
        integrule.integrate(marked.replace("§", ""))
    assert cause in caught.value.reason
    assert caught.value.position == marked.index("§")


@pytest.mark.parametrize("text", ["\frac{1}{x}", "\\int \tan x dx", "\alpha x"])
def test_a_string_that_python_has_unescaped_is_refused(text):
    with pytest.raises(integrule.ExpressionError, match="control character"):
        integrule.integrate(text)


@pytest.mark.parametrize("text", ["speed^{2}", "E^{x}*I", r"Symbol('\\alpha_{1}')*x", "{x + 1}"])
def test_typed_text_is_not_taken_for_latex(text):
    assert not parse_text(text, None).is_latex


def test_the_variable_and_the_limits_may_stand_beside_it():
    theta = sympy.Symbol("theta", positive=True)
    assert integrule.integrate(r"|\theta|", theta) == theta**2 / 2
    assert integrule.integrate(r"\int a\cos\theta\,d\theta", (r"\theta", 0, r"\frac\pi2")) == a
    assert integrule.integrate(r"\lambda", "λ") == sympy.Symbol("λ") ** 2 / 2
    assert integrule.integrate(r"\int_0^1 x\,dx", x) == sympy.Rational(1, 2)
    for text, over in [(r"\int t\,dt", x), (r"\int_0^1 t\,dt", x), (r"\int_0^1 x\,dx", (x, 0, 2))]:
        with pytest.raises(integrule.ExpressionError):
            integrule.integrate(text, over)


def test_a_part_without_a_value_leaves_the_whole_unsolved():
    assert not integrule.derive(r"\int_0^1 \frac{dx}{x} - \int_0^1 \frac{dt}{t}").solved
    assert not integrule.derive(r"1 + \int x^x\,dx").solved


SYMBOLS = [x, x, x, a, b, *sympy.symbols("alpha omega_0 theta T c_12")]
LEAVES = [*SYMBOLS, sympy.pi, sympy.E, sympy.I, *map(sympy.S, (2, -1, 3, 10, "1/2", "-2/3"))]
FUNCTIONS = (
    "sin cos tan sec csc sinh coth sech exp log sqrt cbrt asin atan asec asinh acoth Abs floor"
    " erf erfc Si Ei gamma airyai airybiprime sign loggamma"
)
SPECIAL = [
    lambda z: sympy.besselj(a, z), lambda z: sympy.polylog(3, z), lambda z: sympy.expint(b, z),
    lambda z: sympy.uppergamma(a, z), lambda z: sympy.elliptic_f(z, b), lambda z: sympy.atan2(z, y),
    lambda z: sympy.hyper((a, 1), (b,), z), sympy.Function("p"),
]  # fmt: skip
CALLS = [getattr(sympy, name) for name in FUNCTIONS.split()] + SPECIAL


def _compound(parts):
    return st.one_of(
        st.builds(sympy.Add, parts, parts),
        st.builds(sympy.Mul, parts, parts),
        st.builds(lambda top, bottom: top / bottom, parts, parts),
        st.builds(sympy.Pow, parts, st.sampled_from(LEAVES)),
        st.builds(lambda call, u: call(u + x), st.sampled_from(CALLS), parts),
        st.builds(lambda call, u: call(u * x), st.sampled_from(CALLS), parts),
    )


expressions = st.recursive(st.sampled_from(LEAVES), _compound, max_leaves=7)
styles = st.fixed_dictionaries({
    "mul_symbol": st.sampled_from([None, None, "dot", "times"]),
    "inv_trig_style": st.sampled_from(["abbreviated", "full", "power"]),
    "ln_notation": st.booleans(),
    "root_notation": st.booleans(),
    "mode": st.sampled_from(["plain", "equation*"]),
    "diff_operator": st.sampled_from(["d", "rd", "td"]),
})  # fmt: skip
ranges = st.sampled_from([[x], [(x, 0, a)], [(x, -sympy.oo, 1), (y, sympy.S.Half, sympy.pi)]])


def is_same(left, right):
    if left == right:
        return True
    names = sorted(left.free_symbols | right.free_symbols, key=str)
    point = {name: sympy.Rational(31 + 7 * k, 101) for k, name in enumerate(names)}
    first, second = (
        complex(side.replace(sympy.Function("p"), sympy.cos).evalf(20, subs=point))
        for side in (left, right)
    )
    return abs(first - second) <= 1e-12 * abs(first)


@settings(max_examples=150)
@given(expressions, styles, ranges)
def test_what_sympy_prints_is_read_back(expression, style, limits):
    assume(not expression.has(sympy.zoo, sympy.nan, sympy.oo, -sympy.oo))
    integral = sympy.Integral(expression, *limits)
    text = sympy.latex(integral, **style)
    assume(r"J_{a}\left(1" not in text)  # J_a(1 - x) is refused: it may be a product
    found = read(text)
    assert found.limits == integral.limits, text
    # As the coefficient of x among parameters, `e` is one too, for which the answer holds anyway.
    assert is_same(found.function.subs(sympy.Symbol("e"), sympy.E), expression), text
