//! Formulas with every form of the language, nested in each other.
//!
//! A template has holes such as `$u`. A hole that stands twice in a template is filled alike.
//!
//! | hole | is filled with |
//! |---|---|
//! | `$x` | the current letter |
//! | `$u`, `$v` | a simple function of it |
//! | `$f`, `$g` | any formula in it |
//! | `$t`; `$b`, `$c` | a letter to bind, which may shadow another; any formula in that letter |
//! | `$l`, `$h` | the two limits of an integral |
//! | `$k`; `$s`, `$q` | an index; the term of a series; any formula in the index |
//! | `$i`, `$j` | the two limits of a finite sum |
//! | `$a`, `$p`, `$n` | a parameter, a constant, an exponent |
//! | `$e`, `$w`, `$z` | the name of an elementary function, a row, a small whole number |

use std::collections::BTreeMap;

use plog_syntax::Function;

use super::Choices;

/// A list of templates, with `;;` or a line end between them. The simplest stands first, and one that
/// is repeated is picked more often.
pub type Table = &'static str;

const RATIONAL_ARGUMENTS: Table =
    "$x ;; $x ;; $x ;; $x ;; $x ;; $x ;; $x ;; 1 - $x ;; 1 - $x ;; -$x
    -$x ;; $x/2 ;; 1 + $x ;; $x - 1 ;; $x^2 ;; 1/$x ;; $x/($x - 1) ;; (1 + $x)/2 ;; 2*$x ;; 2 - $x";
const OTHER_ARGUMENTS: Table = "$a*$x ;; $a*$x ;; $x + $a ;; $a ;; exp(-$x) ;; exp($x) ;; sqrt($x)
    abs($x) ;; sin($x) ;; 1 + $x^2 ;; 1 - $x^2 ;; pi*$x ;; $p ;; $f";
const RATIONAL: Table =
    "$x ;; $u ;; $x^2 ;; 1/$x ;; 1/$u ;; 1/(1 + $x) ;; 1/$u^2 ;; $a ;; $a*$x ;; $p";
const ELEMENTARY: Table = "exp($u) ;; exp(-$x) ;; log($u) ;; log($u^2) ;; log(abs($u)) ;; abs($u)
    sqrt($u) ;; sqrt($u^2) ;; 1/sqrt($u) ;; $u^(1/3) ;; $u^$n ;; $u^$n ;; $a^$x ;; sin($u) ;; cos($u)
    $e($u) ;; $e($u) ;; $e($u) ;; $e($u) ;; 1/(1 + $x^2) ;; log(2, $u) ;; abs($a) ;; sqrt($a)
    rootsum(r^3 + r + 1, r, r^2/($x - r)) ;; rootsum(r^2 - $a, r, r^2*$u)";
const POLYLOGARITHMS: Table = "log($u) ;; log($u) ;; log($u) ;; log($u)^2 ;; log($u^2) ;; log(abs($u))
    Li(2)($u) ;; Li(2)($u) ;; Li($w)($u) ;; Li($w)($u) ;; Le($w)($u) ;; H(0,-1; $u) ;; H(1,0; $u)
    H(-2,1; $u) ;; G(0,2; $u) ;; G(-1,0; $u) ;; G($a,1; $u) ;; G($a; $u) ;; S_(1,2)($u) ;; S_($z,1)($u)";
const CONSTANTS: Table =
    "2 ;; -1 ;; 1/2 ;; -1/3 ;; 0.25 ;; 3 ;; pi ;; e ;; log(2) ;; sqrt(2) ;; zeta(2)
    zeta(3) ;; zeta(2,1) ;; zeta(~1) ;; zeta(~2,1) ;; zetastar(2,1) ;; zetastar(2,~1) ;; Li(2)(1/2)
    Li($w)(-1) ;; H_$z ;; H_3^(2) ;; $z! ;; binomial(4,$z) ;; pi + i";
const ARITHMETIC: Table = "$f*$g ;; $f*$g ;; $f*$g ;; $f + $g ;; $f - $g ;; $f/$x ;; $f/$u ;; $a*$f
    $p*$f ;; $f^2 ;; $f/$g ;; abs($f) ;; $e($f)";
pub const VALUES: Table = "int_($l)^($h) $b d$t ;; int_($l)^($h) $b d$t ;; int_($l)^($h) $b*$c d$t
    int_($l)^($h) $a*$b d$t ;; sum_($k=$i)^($j) $q ;; sum_($k=$i)^($j) $s ;; sum_($k=$z)^oo $s
    sum_($k=1)^oo $s ;; [$b]_($t=$l)^($h)";
const DERIVATIVES: Table = "diff($f, $x) ;; diff($f, $x) ;; diff($f, $x) ;; diff($f, $x, 2)
    diff($f, a) ;; diff(int $f d$x, $x) ;; diff($g + (int $f*$p d$x), $x)";
const LIMITS: Table = "0,1 ;; 0,1 ;; 0,1 ;; 0,1 ;; 0,$x ;; 0,$x ;; 0,$x ;; 1,$x ;; 2,$x ;; -1,$x ;; $x,1
    0,$u ;; 0,sqrt($x) ;; $u,$v ;; 0,$a ;; -1,1 ;; -1,0 ;; 1,2 ;; 0,1/2 ;; 1,0 ;; -2,3 ;; 0,pi ;; 0,oo
    0,oo ;; 1,oo ;; $x,oo ;; -oo,0 ;; -oo,oo";
const FINITE_LIMITS: Table = "1,3 ;; 1,3 ;; 1,2 ;; 2,2 ;; 0,2 ;; 1,0 ;; -2,1 ;; 2,5 ;; 1,m
    3000000000,3000000001 ;; 1,1";
const TERMS: Table =
    "$x^$k ;; $u^$k ;; 1/$x^$k ;; $u^$k/$k ;; $u^$k/$k^2 ;; $k*$u^$k ;; H($k)*$u^$k
    H($k,2)*$x^$k/$k ;; $a*$x^$k/($k + 1) ;; $x^(2*$k)/(2*$k + 1) ;; $x^$k/$k! ;; $k ;; 1/$k^$z
    $a/$k^2 ;; (-1)^$k/$k^$z ;; H($k)/$k^$z ;; H(2*$k)/$k^2 ;; (-1)^$k*H($k)/$k ;; H($k + 1,2)/2^$k
    1/($k*($k + $z)) ;; (-1)^$k/(2*$k + 1) ;; binomial(5,$k)*$u^$k ;; binomial(2*$k,$k)/5^$k
    $f/2^$k ;; $q/2^$k ;; diff($k^2*$u, $k)";
const ROWS: Table = "2 ;; 1 ;; 3 ;; 2,1 ;; 1,1 ;; 1,2 ;; 0 ;; -1 ;; 2,-1 ;; 0,1";
const EXPONENTS: Table = "2 ;; n ;; n ;; -1 ;; 3 ;; 1/2 ;; -1/2 ;; 3/2 ;; 2*n ;; $a";
const CLAUSES: Table =
    "$x > 0 ;; $x < 0 ;; $x < 0 ;; $x > 1 ;; $x > 1 ;; $x < 1 ;; $x > -1 ;; $x < -1
    0 < $x < 1 ;; -1 < $x < 0 ;; |$x| < 1 ;; |$x| < 2 ;; 1 < $x < 2 ;; 0 < $x < 1/2 ;; 0 < $x < pi
    $x >= 2";

pub const DEEPEST: usize = 2;

pub fn pick(choices: &mut Choices, table: Table) -> &'static str {
    choices.pick(&Vec::from_iter(table.lines().flat_map(|line| line.split(";;")).map(str::trim)))
}

/// Which functions a formula has. One that keeps to a theme is likelier to get a verdict.
#[derive(Clone, Copy, PartialEq)]
pub enum Theme {
    Polylogarithms,
    Elementary,
    Mixed,
}

#[derive(Clone, Copy)]
pub struct Scope {
    pub letter: char,
    /// The letter of the formula around this one, which serves as a parameter here.
    pub outer: char,
    /// How many more forms may be nested.
    pub depth: usize,
    pub theme: Theme,
}

impl Scope {
    pub fn new(choices: &mut Choices) -> Self {
        use Theme::{Elementary, Mixed, Polylogarithms};
        let theme = choices.pick(&[Polylogarithms, Polylogarithms, Elementary, Elementary, Mixed]);
        let letter = choices.pick(&['x', 'x', 'x', 'z']);
        Self { letter, outer: 'a', depth: choices.pick(&[0, 0, 0, 1, 1, 1, DEEPEST]), theme }
    }

    pub fn formula(self, choices: &mut Choices) -> String {
        let Some(depth) = self.depth.checked_sub(1) else {
            let table = match self.theme {
                _ if choices.one_in(3) => RATIONAL,
                Theme::Polylogarithms => POLYLOGARITHMS,
                Theme::Elementary => ELEMENTARY,
                Theme::Mixed => choices.pick(&[POLYLOGARITHMS, ELEMENTARY]),
            };
            return self.one_of(choices, table);
        };
        let table =
            choices.pick(&[ARITHMETIC, ARITHMETIC, ARITHMETIC, VALUES, VALUES, DERIVATIVES]);
        Self { depth, ..self }.one_of(choices, table)
    }

    pub fn one_of(self, choices: &mut Choices, table: Table) -> String {
        let template = pick(choices, table);
        self.fill(choices, template)
    }

    pub fn fill(self, choices: &mut Choices, template: &str) -> String {
        self.fill_with(choices, template, BTreeMap::new())
    }

    /// A `for` clause on one of the letters, with a space before it.
    pub fn clause(self, choices: &mut Choices, letter: char) -> String {
        format!(" for {}", Self { letter, ..self }.one_of(choices, CLAUSES))
    }

    fn fill_with(self, choices: &mut Choices, template: &str, mut holes: Holes) -> String {
        let mut pieces = template.split('$');
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            text += &self.hole(choices, char::from(piece.as_bytes()[0]), &mut holes);
            text += &piece[1..];
        }
        text
    }

    fn hole(self, choices: &mut Choices, name: char, holes: &mut Holes) -> String {
        if let Some(text) = holes.get(&name) {
            return text.clone();
        }
        let text = match name {
            'x' => self.letter.to_string(),
            't' => choices.pick(&['t', 't', 'y', 'x', 'x', self.letter, 'a']).to_string(),
            'k' => choices.pick(&['k', 'k', 'k', 'k', 'n', 'n', self.letter]).to_string(),
            'e' => choices.pick(&Function::NAMES).1.to_owned(),
            'w' => pick(choices, ROWS).to_owned(),
            'z' => choices.pick(&["1", "2", "3"]).to_owned(),
            'l' | 'h' | 'i' | 'j' => {
                let (names, table) = if "lh".contains(name) {
                    (['l', 'h'], LIMITS)
                } else {
                    (['i', 'j'], FINITE_LIMITS)
                };
                for (name, limit) in names.into_iter().zip(pick(choices, table).split(',')) {
                    holes.insert(name, self.fill(choices, limit));
                }
                holes[&name].clone()
            }
            _ => format!("({})", self.operand(choices, name, holes)),
        };
        holes.insert(name, text.clone());
        text
    }

    fn operand(self, choices: &mut Choices, name: char, holes: &mut Holes) -> String {
        match name {
            'u' | 'v' => {
                let is_other =
                    choices.one_in(if self.theme == Theme::Polylogarithms { 8 } else { 3 });
                self.one_of(choices, if is_other { OTHER_ARGUMENTS } else { RATIONAL_ARGUMENTS })
            }
            'f' | 'g' => self.formula(choices),
            'b' | 'c' | 'q' => {
                let bound = self.hole(choices, if name == 'q' { 'k' } else { 't' }, holes);
                let letter = bound.chars().next().expect("a letter");
                Self { letter, outer: self.letter, ..self }.formula(choices)
            }
            's' => {
                let index = Holes::from([('k', self.hole(choices, 'k', holes))]);
                let term = pick(choices, TERMS);
                self.fill_with(choices, term, index)
            }
            'a' => choices.pick(&['a', 'a', self.outer]).to_string(),
            'p' => self.one_of(choices, CONSTANTS),
            'n' => self.one_of(choices, EXPONENTS),
            _ => panic!("there is no hole ${name}"),
        }
    }
}

/// What the holes of one template have been filled with.
type Holes = BTreeMap<char, String>;
