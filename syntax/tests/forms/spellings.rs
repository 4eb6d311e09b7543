use plog_syntax::{Doubt, Question, parse_expression, parse_integrand};

use crate::outline;

/// Each line is the plain spelling and then others, with `;;` between.
#[track_caller]
fn check(table: &str) {
    let mut wrong = Vec::new();
    for line in table.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let plain = line.split(" ;; ").next().unwrap();
        for text in line.split(" ;; ") {
            let read = parse_expression(text).map_or_else(|it| it.message, |it| it.to_string());
            if read != plain {
                wrong.push(format!("{text}  is read as  {read}"));
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn integrals() {
    check(
        r"int_0^1 x dx ;; \int_{0}^{1} x\,dx ;; \int\limits_0^1x\,\mathrm{d}x ;; ∫₀¹ x dx ;; \int^1_0 x \, d x ;; \int_{x=0}^{x=1} x dx ;; \int_0^1 dx\, x
        int_(-1)^1 x dx ;; int_-1^1 x dx ;; ∫₋₁¹ x dx ;; \int_{-1}^{+1} x dx
        int_0^oo e^(-x) dx ;; \int_0^\infty e^{-x}dx ;; ∫₀^∞ e^-x dx ;; int_0^inf e^-x dx ;; \int_0^{+\infty} e^{-x} dx ;; int_0^oo(e^-x) dx
        int_(-oo)^z t dt ;; \int_{-\infty}^z t\,dt ;; int_-oo^z t dt
        int_0^(1/2) log(x) dx ;; \int_0^\frac12 \ln x\,dx ;; \int_0^{1/2} \ln x dx
        int_0^1 (-log(x)) dx ;; int_0^1 -log(x) dx
        int (x + 1) dx - 2 ;; int x + 1 dx - 2
        int 1/x dx + 1 ;; int dx/x + 1 ;; \int \frac{dx}{x} + 1 ;; \int {dx \over x} + 1
        int log(x)/(1 - x) dx - int 1/t dt ;; \int \frac{\ln x\,dx}{1-x} - \int \frac{\mathrm{d}t}{t}
        (int x dx)^2 ;; {\int x\,dx}^2
        (int x dx)*y ;; int x dx * y ;; \int x\,dx\,y
        (int x dx)/(int 1 dx) ;; int x dx / int dx ;; \frac{\int x dx}{\int dx}
        1/2*(int_0^1 x dx) ;; \frac12\int_0^1 x\,dx
        int_0^1 int_0^x x*t dt dx ;; \int_0^1\int_0^x xt\,dt\,dx
        int_0^1 1/x*(int_0^x 1/t dt) dx ;; \int_0^1 \frac{dx}{x} \int_0^x \frac{dt}{t}
        int diff(x^2, x) dx ;; int d/dx x^2 dx ;; \int \frac{d}{dx} x^2 \, dx
        diff(int_0^x t dt, x) ;; d/dx int_0^x t dt
        int (c + d*x)^2 dx ;; int (c + dx)^2 dx
        int diff(t^2, t) dt ;; int (t^2)' dt
        int_0^1 r dr ;; \int_0^1 r\,dr",
    );
}

#[test]
fn differences() {
    check(
        r"[x^2 - x]_0^1 ;; \left. x^2 - x \right|_0^1 ;; \left[x^2-x\right]_{0}^{1} ;; \Big[x^2-x\Big]^1_0 ;; (x^2-x)|_0^1 ;; [x^2-x]₀¹ ;; \left.{x^2-x}\right\vert_{x=0}^{x=1}
        1 - [x*log(x)]_0^1 ;; 1 - x\ln x\Big|_0^1 ;; 1 - \left. x\ln x\right|_0^1
        [x]_0^1 + [x^2]_1^2 ;; x|_0^1 + x^2|_1^2
        [log(abs(t))]_1^oo ;; \left.\ln|t|\right|_1^\infty
        [a*x]_(x=0)^1 ;; [a*x]_0^1
        [t*x]_(t=0)^1 ;; \left. tx \right|_{t=0}^1
        [1 + sum_(n=1)^oo x^n]_0^a ;; \left. 1 + \sum_{n=1}^\infty x^n \right|_0^a
        [x/2]_0^1 ;; \left.\frac{x}{2}\right|_0^1
        (a + b)^2 ;; [a + b]^2 ;; \left( a \right. \left. + b \right)^2",
    );
}

#[test]
fn sums_and_harmonic_numbers() {
    check(
        r"sum_(n=1)^oo H(n)/n^2 + 1 ;; \sum_{n=1}^\infty \frac{H_n}{n^2} + 1 ;; \sum_{n\ge1} H_n/n^2 + 1 ;; \sum\limits_{n>0}\frac{H_{n}}{n^2}+1 ;; ∑_(n≥1) Hₙ/n² + 1 ;; ∑ₙ₌₁^∞ H(n)/n^2 + 1 ;; \sum^{\infty}_{n=1} H(n)/n^2 + 1
        sum_(n=1)^oo H(n,2) ;; sum_(n>=1) H_n^{(2)} ;; sum_(n>=1) H^{(2)}_n ;; sum_(n>=1) H_{n,2} ;; sum_(n>=1) H_n^(2) ;; sum_(n>=1) Hₙ⁽²⁾ ;; sum_(n>=1) H_n^{\left(2\right)}
        sum_(n=1)^oo H(n)^2 ;; sum_(n>=1) H_n^2 ;; sum_(n>=1) H_n^{2} ;; sum_(n>=1) H^2_n ;; sum_(n>=1) Hₙ² ;; sum_(n>=1) H^2(n)
        sum_(n=0)^5 H(2*n)*H(n + 1) ;; \sum_{n=0}^5 H_{2n}H_{n+1} ;; ∑ₙ₌₀⁵ H₂ₙ Hₙ₊₁
        sum_(n=1)^oo H(n)/(n*2^n) ;; \sum_{n=1}^\infty \frac{H_n}{n2^n}
        sum_(n=1)^oo (-1)^n*H(n)*x^n ;; \sum_{n=1}^\infty(-1)^nH_nx^n ;; sum_(n=1)^oo(-1)ⁿ Hₙ xⁿ
        sum_(n=1)^oo (-1/n) - 1 ;; sum_(n=1)^oo -1/n - 1
        sum_(n=1)^oo 1/n*(sum_(k=1)^n 1/k) - 1 ;; sum_(n=1)^oo 1/n sum_(k=1)^n 1/k - 1
        sum_(n=1)^oo int_0^1 (x^n + 1) dx ;; sum_(n=1)^oo int_0^1 x^n + 1 dx
        int sum_(n=1)^oo x^n dx
        H_5 + H_5^(2) ;; H_{5} + H_{5,2} ;; H₅ + H_5^{(2)}",
    );
    assert!(parse_expression("sum_(i=1)^3 i").unwrap().children().next().unwrap().has_letter('i'));
}

#[test]
fn functions() {
    check(
        r"Li(2)(-x) ;; PolyLog[2, -x] ;; polylog(2,-x) ;; \operatorname{Li}_2(-x)
        Li(2)(x)^2 ;; \text{Li}^2_2(x)
        Li(4)(1/2) ;; \mathrm{Li}_4\left(\frac12\right) ;; Li₄(½)
        H(2,-1; x) ;; HPL[{2,-1}, x] ;; HPL(2,-1; x) ;; H_{2,-1}(x) ;; \operatorname{H}\left(2,-1;x\right)
        H(0,0,-1,-1; 1 - x)^2 ;; H(0^2,-1^2; 1-x)^2 ;; H^2_{0,0,-1,-1}(1-x)
        G(0,1/2,a; x) ;; G(0, \frac12, a; x)
        G(0,0,2^2,1,2,1,2; x) ;; G(0^2,2^2,{1,2}^2; x)
        S_(1,2)(x) ;; S_{1,2}(x) ;; S₁,₂(x) ;; S(1,2; x) ;; PolyLog[1,2,x] ;; \mathrm{S}_{1,2}\left(x\right)
        zeta(~3,1) ;; \zeta(\bar3,1) ;; \zeta(\overline{3},1) ;; \zeta\left(\bar{3},1\right) ;; ζ(3̄,1) ;; zeta[1,~3] ;; ζ(~3, 1)
        zeta(~3,1)^2 ;; \zeta^2(\bar 3,1)
        zetastar(2,1) ;; \zeta^\star(2,1) ;; \zeta^{*}(2,1) ;; zeta*(2,1) ;; \zeta^{\ast}(2,1) ;; ζ⋆(2,1)
        zetastar(~2,1,1) ;; zetastar(~2,1^2)
        zeta(3,1,3,1) ;; zeta({3,1}^2) ;; \zeta({3,1}^2) ;; \zeta(\{3,1\}^{2}) ;; zeta((3,1)^2) ;; \zeta(\{3,1\}_2) ;; zeta({3,1}²)
        zeta(~2,1,~2,1) ;; zeta({~2,1}^2) ;; \zeta({\bar2,1}^2) ;; \zeta(\{\overline{2},1\}^2)
        Li(2,1,1,1)(x) ;; Li(2,1^3) ;; Li_{2,\{1\}^3}(x) ;; Li(2,{1}^3,4^0) ;; \mathrm{Li}_{2,{1,1}^1,1}(x)
        5!/binomial(6,2) ;; \frac{5!}{\binom{6}{2}} ;; 5!/\dbinom62 ;; 5!/Binomial[6,2]
        2^(n!)*(n + 1)! ;; 2^n!(n+1)!",
    );
}

#[test]
fn conditions() {
    check(
        r"x for x > 1 ;; x for 1 < x ;; x, \quad \text{for } x \gt 1 ;; x for 1<x<oo
        x for -1 < x <= 1 ;; x for 1 ≥ x > -1 ;; x for -1<x\le1 ;; x for -1 < x \leq 1
        x for x < -1 ;; x for x<-1 ;; x for -\infty < x < -1
        z for -1 < z < 1 ;; z for |z| < 1
        x for 0 < x < 1 ;; x for x in (0,1) ;; x for x \in \left(0, 1\right) ;; x for x∈(0,1) ;; x for x in(0,1)
        x for x >= 1/2 ;; x for x \in [\frac12, \infty)
        x for x > a ;; x for a < x",
    );
}

#[test]
fn letters_that_name_functions_are_still_constants() {
    check(
        r"H*n + G*x + S*2 ;; H(n) + G(x) + S(2)
        o*o ;; oo
        zeta(3,1) ;; \zeta(3,~1)
        Li(2)(x)^3 ;; Li(2)^3",
    );
    assert_eq!(Doubt::in_expression("H(n)").len(), 1);
    assert!(Doubt::in_expression("sum_(n=1)^oo H(n)/(n(n+1))").is_empty());
    let doubts = Doubt::in_integrand(r"\int_0^12x\,dx");
    assert_eq!(doubts[0].other.as_deref(), Some("^{1} 2"));
}

#[test]
fn heads() {
    for (text, line, variable, is_value) in [
        ("int_0^1 x + 1", "int_0^1 (x + 1) dx", 'x', true),
        ("int_0^1 dt/t + dt/(1-t)", "int_0^1 (1/t + 1/(1 - t)) dt", 't', true),
        ("int_0^1 x dx + int_0^1 t dt", "int_0^1 x dx + int_0^1 t dt", 'x', true),
        ("int x dx * int x dx", "(int x dx)*(int x dx)", 'x', true),
        (r"\frac12\int_0^1 t\,dt", "1/2*(int_0^1 t dt)", 't', true),
        ("sum_(k=1)^oo 1/k^2 - 1", "sum_(k=1)^oo 1/k^2 - 1", 'k', true),
        ("int x dx * x", "(int x dx)*x", 'x', true),
        ("int dx/x + 1", "int 1/x + 1", 'x', false),
        ("int dx/x + dx/(1-x)", "int 1/x + 1/(1 - x)", 'x', false),
        ("int x * int x dx", "int (x*(int x dx)) dx", 'x', false),
        ("int 1/t dt for t > 1", "int 1/t dt for t > 1", 't', false),
        ("log(x-1)/x for x > 1", "int log(x - 1)/x for x > 1", 'x', false),
    ] {
        let head = parse_integrand(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!((&*head.head_line(), head.variable), (line, variable), "{text}");
        assert_eq!(matches!(head.question(), Question::Value(_)), is_value, "{text}");
        assert_eq!(parse_integrand(&head.to_string()).unwrap().head_line(), line);
    }
}

#[test]
fn where_a_problem_starts() {
    let check = |text: &str, blocks: &[&str]| assert_eq!(outline(text), blocks, "{text}");
    check(
        "int_0^1 x\n (2]4) - (1]5)\n = 1\nsum_(n=1)^2 n = 3",
        &["int_0^1 x dx## = 1", "sum_(n=1)^2 n = 3"],
    );
    check("int x =\n int x dx = 1 -\n sum_(n=1)^2 n", &["int x = int x dx = 1 - sum_(n=1)^2 n"]);
    check("identity\n int_0^1 x dx = 2*(\n int x dx)", &["int_0^1 x dx == 2*(int x dx)"]);
    check("\\int_0^1\n x\\,dx", &["int_0^1 x dx"]);
    check("int x\n = 1\n - int x dx", &["int x = 1 - int x dx"]);
    check("int x = 1\n\\frac12\\int x dx\n\n = 2", &["int x = 1", "1/2*(int x dx) = 2"]);
    check("int x = log(2) int_0^1 x dx", &["int x = log(2)*(int_0^1 x dx)"]);
    check(
        "int x = x + C for x > 0\nint x\n for x > 1",
        &["int x = x for x > 0 [C]", "int x for x > 1"],
    );
    // What is half written does not swallow the next problem.
    check("int x =\n\nint x", &["int x", "int x"]);
    check("int x = 1 +\n\nint x", &["error", "int x"]);
    check("int x\n (2]4) -\nint x", &["error", "int x"]);
    check("(1,2) - (3) +\nint x", &["error", "int x"]);
    check("(1); (2) ->\nint x", &["", "int x"]);
    // Problems may share a line.
    check("int x = log(x) int x", &["int x = log(x)", "int x"]);
    check("(2]4) - (1,5) int_0^1 x", &["##", "int_0^1 x dx"]);
}
