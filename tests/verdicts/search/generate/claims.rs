//! Claims with every form of the language. They come from rules that are sound, or sound on a part of
//! the domain, and now and then have a slip. No rule has to be true, since the oracle decides.

use super::super::text::{Claim, Relation, parse};
use super::grammar::{Scope, Table, pick};
use super::{Choices, clauses};

const INTEGRALS: Table = "int_0^$u $t d$t = $u^2/2
    int_0^(sqrt($u)) $t d$t = $u/2
    int_$u^$v 3*$t^2 d$t = $v^3 - $u^3
    int_1^$u 1/$t d$t = log($u)
    int_(-1)^$u 1/$t^2 d$t = -1/$u - 1
    int_2^$u 1/($t - 1) d$t = log(abs($u - 1))
    int_0^$u abs($t) d$t = $u^2/2
    int_0^$u sqrt($t)^2 d$t = $u^2/2
    int_0^$u log($t^2) d$t = 2*$u*log(abs($u)) - 2*$u
    int_0^$u 1/(1 + $t^2) d$t = atan($u)
    int_0^$u log(1 - $t)/$t d$t = -Li(2)($u)
    int_0^$u Li(2)($t)/$t d$t = Li(3)($u)
    int_0^$u G(1; $t)/($t - 2) d$t = G(2,1; $u)
    int_0^1 $a*Li(2)($t)/$t d$t = $a*zeta(3)
    int_0^1 $f*log($t) d$t = -$f
    int_0^1 Li(2)($a*$t)/$t d$t = Li(3)($a)
    int_0^1 $t^$n d$t = 1/($n + 1)
    int_0^1 $u/(1 - $u*$t) d$t = -log(1 - $u)
    int_0^oo exp(-$u*$t) d$t = 1/$u
    int_0^oo $a*log($t)/($t^2 - 1) d$t = $a*pi^2/4
    int_(-oo)^oo 1/($t^2 + $u^2) d$t = pi/$u
    int_$u^oo 1/$t^2 d$t = 1/$u
    int_($l)^($h) diff($b, $t) d$t = [$b]_($t=$l)^($h)
    int_($l)^($h) diff($b, $t) d$t = [$b]_($t=$l)^($h)
    int_($l)^($h) $b d$t = -(int_($h)^($l) $b d$t)
    int_($l)^($h) ($b + $c) d$t = (int_($l)^($h) $b d$t) + (int_($l)^($h) $c d$t)
    int_($l)^($h) $a*$b d$t = $a*(int_($l)^($h) $b d$t)
    int_(-1)^1 $t*$b d$t = 0
    [$t^2*$a]_($t=$u)^($v) = $a*($v^2 - $u^2)
    [$t*log($t)]_($t=0)^($u) = $u*log(abs($u))
    (int diff($f, $x) d$x) + 1 = $f
    int $f*diff($g, $x) d$x = $f*$g - (int diff($f, $x)*$g d$x)";
const SUMS: Table = "sum_($k=0)^oo $u^$k = 1/(1 - $u)
    sum_($k=0)^oo $x^$k = 1/(1 - $x)
    sum_($k=0)^oo 1/$u^$k = $u/($u - 1)
    sum_($k=1)^oo $u^$k/$k = -log(1 - $u)
    sum_($k=1)^oo $u^$k/$k^$z = Li($z)($u)
    sum_($k=1)^oo H($k)*$u^$k = -log(1 - $u)/(1 - $u)
    sum_($k=1)^oo H($k,2)*$u^$k/$k = Le(1,2)($u)
    sum_($k=1)^oo $a*H($k)/$k^2 = 2*$a*zeta(3)
    sum_($k=1)^oo $f*(-1)^$k/$k^$z = $f*zeta(~$z)
    sum_($k=1)^oo H($k)/$k^3 = zetastar(3,1)
    sum_($k=0)^oo $u^$k/$k! = exp($u)
    sum_($k=1)^oo $s = (sum_($k=1)^2 $s) + (sum_($k=3)^oo $s)
    sum_($k=0)^$z binomial($z,$k)*$u^$k = (1 + $u)^$z
    sum_($k=$i)^($j) $k = ($j + $i)*($j - ($i) + 1)/2
    sum_($k=$i)^($j) diff($k^2, $k) = ($j + $i)*($j - ($i) + 1)
    sum_($k=1)^3 diff($q, $k) = 0
    sum_($k=1)^$z 1/$k = H_$z
    sum_($k=1)^3 $f*H($k) = $f*(4*H_3 - 3)
    sum_($k=1)^3 $q = (sum_($k=1)^1 $q) + (sum_($k=2)^3 $q)
    rootsum(r^2 - $u, r, r^2) = 2*$u
    rootsum(r^3 + r + 1, r, 1/($u - r)) = (3*$u^2 + 1)/($u^3 + $u + 1)";
const FUNCTIONS: Table = "Li(1)($u) = -log(1 - $u)
    Li(2)($u) + Li(2)(-$u) = Li(2)($u^2)/2
    Li(2)($u) + Li(2)(1 - $u) = pi^2/6 - log($u)*log(1 - $u)
    Li(2)($u) + Li(2)(1/$u) = -pi^2/6 - log(-$u)^2/2
    Li(2)($u) + Li(2)($u/($u - 1)) = -log(1 - $u)^2/2
    Li(1)($u)*Li(2)($u) = Li(1,2)($u) + 2*Li(2,1)($u)
    Le(2,1)($u) = Li(2,1)($u) + Li(3)($u)
    Li(-1)($u) = $u/(1 - $u)^2
    H(0,-1; $u) = -Li(2)(-$u)
    H(0,0; $u) = log($u^2)^2/8
    G($v; $u) = log(1 - $u/$v)
    G(0,$a; $u) = -Li(2)($u/$a)
    S_(1,2)($u) = Li(2,1)($u)
    $f*zeta(~2,1) = $f*zeta(3)/8
    $f*log($u^2) = 2*$f*log($u)
    $f*sqrt($u^2) = $f*$u
    $f*log(2, $u) = $f*log($u)/log(2)
    $f*$g/$g = $f
    diff($f*$g, $x) = diff($f, $x)*$g + $f*diff($g, $x)
    diff($f, $x, 2) = diff(diff($f, $x), $x)
    diff($a*$f, a) = $f
    diff(Li(2)($u), $x) = -log(1 - $u)*diff($u, $x)/$u
    diff(abs($u), $x) = diff($u, $x)
    diff(int $f d$x, $x) = $f
    diff(int_1^$x log($t) d$t, $x) = log($x)";
/// These hold if the sign that `abs` hides is fixed. In some a step of the left side fixes it, which its
/// value no longer shows, and in the others nothing does.
const SIGNS: Table = "int_0^1 $a*Li(2)($t)/$t d$t = abs($a)*zeta(3)
    int_0^1 $a*H(0,-1; $t)/$t d$t = abs($a)*3*zeta(3)/4
    int_0^$x $a*Li(1)($t)/$t d$t = abs($a)*Li(2)($x)
    [$a*Li($z)($t)]_($t=0)^(1/2) = abs($a)*Li($z)(1/2)
    sum_($k=1)^oo $a*$x^$k/$k^2 = abs($a)*Li(2)($x)
    sum_($k=1)^oo $a/$k^2 = abs($a)*zeta(2)
    int_0^(sqrt($u)) $t d$t = abs($u)/2
    int_0^(log($u)) exp($t) d$t = abs($u) - 1
    int_0^1 sqrt($u)^2*$t d$t = abs($u)/2
    [$t^2]_($t=0)^(sqrt($u)) = abs($u)
    sum_($k=0)^1 $k*exp(log($u)) = abs($u)
    diff($x + 0*log($u), $x)*$u = abs($u)";
/// Each has an integrand and its antiderivative.
const RESULTS: Table = "diff($f, $x) = $f
    diff($f*$g, $x) = $f*$g
    diff($f, $x)*$g + $f*diff($g, $x) = $f*$g
    log(1 - $u)*diff($u, $x)/$u = -Li(2)($u)
    Li(2)($u)*diff($u, $x)/$u = Li(3)($u)
    $a*Li(2)($x)/$x = $a*Li(3)($x)
    $x/(exp($x) - 1) = $x*log(1 - exp(-$x)) - Li(2)(exp(-$x))
    $u^$n*diff($u, $x) = $u^($n + 1)/($n + 1)
    abs($u)*diff($u, $x) = $u^2/2
    sum_($k=0)^oo $x^$k = -log(1 - $x)
    $f = int_(1/2)^$x $f d$x";
/// What is done to both sides, for which `#` stands.
const FRAMES: Table =
    "# ;; # ;; # ;; # ;; # ;; # ;; # ;; # ;; $a*(#) ;; (#) + $f ;; (#)*$f ;; (#)^2
    exp(#) ;; diff(#, $x) ;; int_($l)^($h) (#) d$x ;; int_0^1 (#) da ;; [#]_($x=$l)^($h)
    sum_($x=$i)^($j) (#) ;; sum_(a=-1)^1 (#) ;; sum_(k=1)^oo (#)/2^k";

/// The right side as it is, or with a slip that may show on a part of the domain only.
fn with_slip(choices: &mut Choices, right: &str) -> String {
    match choices.pick(&[0, 0, 0, 0, 1, 1, 2, 3]) {
        0 => right.to_owned(),
        1 => {
            let holes = ["$a", "$u", "$f"].into_iter().filter(|hole| right.contains(hole));
            let hole = choices.pick(&Vec::from_iter(holes.chain(["$a"])));
            right.replace(hole, &format!("(abs({hole}))"))
        }
        2 => format!("abs({right})"),
        _ => format!(
            "({right}){}",
            choices.pick(&[" + 1/100", " + $x/10", "*(-1)", " + $a - abs($a)"])
        ),
    }
}

pub fn claim(choices: &mut Choices) -> Claim {
    let scope = Scope::new(choices);
    let scope = Scope { depth: scope.depth / 2, ..scope };
    let table =
        choices.pick(&[FUNCTIONS, FUNCTIONS, INTEGRALS, INTEGRALS, SUMS, SUMS, SIGNS, RESULTS]);
    let (left, right) = pick(choices, table).split_once(" = ").expect("a rule");
    let is_indefinite = left.trim_start_matches('(').starts_with("int ");
    let right =
        if is_indefinite || table == SIGNS { right.to_owned() } else { with_slip(choices, right) };
    let rule = scope.fill(choices, &format!("{left} = {right}"));
    let (left, right) = rule.split_once(" = ").expect("a rule");
    let (relation, frame) = match () {
        () if table == RESULTS => (Relation::Antiderivative(scope.letter), "#".to_owned()),
        () if is_indefinite => (Relation::UpToConstant(scope.letter), "#".to_owned()),
        () => (Relation::Equal, scope.one_of(choices, FRAMES)),
    };
    let sides = [left, right].map(|side| frame.replace('#', side));
    let is_head = sides[0].starts_with("int_") || sides[0].starts_with("sum_");
    let is_value = relation == Relation::Equal && is_head && choices.one_in(2);
    let clauses = clauses(choices, scope, &parse(&sides[0]));
    Claim { sides, relation: if is_value { Relation::Value } else { relation }, clauses }
}
