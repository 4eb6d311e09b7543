//! Two sessions, used as the page uses them: one proves, and the other shows.

use plog_web::Session;
use serde_json::{Value, json};

#[derive(Default)]
struct Page {
    text: String,
    typist: Session,
    prover: Session,
}

fn units(text: &str) -> usize {
    text.encode_utf16().count()
}

fn ask(session: &mut Session, update: &Value, question: Value) -> Value {
    let request = json!({ "update": update, "question": question }).to_string();
    serde_json::from_str(&session.answer(request.as_bytes())).unwrap()
}

impl Page {
    fn open(text: &str) -> Self {
        Self::open_as("plog", text)
    }

    fn open_as(language: &str, text: &str) -> Self {
        let mut page = Self { text: text.into(), ..Self::default() };
        page.update(json!({ "text": text, "language": language }));
        page
    }

    fn update(&mut self, mut update: Value) {
        update["length"] = units(&self.text).into();
        for session in [&mut self.typist, &mut self.prover] {
            let reply = ask(session, &update, json!({ "highlights": { "at": 0 } }));
            assert_eq!(reply["error"], Value::Null);
        }
    }

    fn replace(&mut self, start: usize, end: usize, new: &str, is_typed: bool) {
        let (from, to) = (units(&self.text[..start]), units(&self.text[..end]));
        let inserted = json!({ "from": from, "to": from + units(new) });
        let key = json!({ "inserted": inserted, "removed": self.text[start..end] });
        self.text.replace_range(start..end, new);
        let edit = json!({ "range": { "from": from, "to": to }, "text": new });
        self.update(json!({ "edits": [edit], "keystroke": is_typed.then_some(key) }));
    }

    fn ask_prover(&mut self, question: Value) -> Value {
        ask(&mut self.prover, &json!({ "length": units(&self.text) }), question)["answer"].take()
    }

    /// Each finding as its severity, its code and the text under it.
    fn shown(&mut self, verdicts: Value) -> Vec<String> {
        let visible = json!({ "from": 0, "to": 0 });
        let view = json!({ "visible": visible, "options": {}, "verdicts": verdicts });
        let update = json!({ "length": units(&self.text) });
        let reply = ask(&mut self.typist, &update, json!({ "view": view }));
        let text: Vec<_> = self.text.encode_utf16().collect();
        let describe = |it: &Value| {
            let [from, to] = ["from", "to"].map(|end| it["range"][end].as_u64().unwrap() as usize);
            let [severity, code] = ["severity", "code"].map(|key| it[key].as_str().unwrap());
            format!("{severity} {code} {}", String::from_utf16(&text[from..to]).unwrap())
        };
        reply["answer"]["findings"].as_array().unwrap().iter().map(describe).collect()
    }

    /// The text of each line that has the mark of a formula that holds.
    fn marked(&mut self) -> Vec<String> {
        let length = units(&self.text);
        let view = json!({ "visible": { "from": 0, "to": length }, "options": {}, "verdicts": [] });
        let reply = ask(&mut self.typist, &json!({ "length": length }), json!({ "view": view }));
        let hints = reply["answer"]["hints"].as_array().unwrap().iter();
        let text: Vec<_> = self.text.encode_utf16().collect();
        let line = |hint: &Value| {
            let before = &text[..hint["at"].as_u64().unwrap() as usize];
            let index = before.iter().filter(|unit| **unit == u16::from(b'\n')).count();
            self.text.lines().nth(index).unwrap().to_owned()
        };
        hints.filter(|hint| hint["kind"] == "done").map(line).collect()
    }

    fn at_once(&mut self) -> Vec<String> {
        self.shown(json!([]))
    }

    fn proved(&mut self) -> Vec<String> {
        let mut afresh = true;
        loop {
            let prove = json!({ "prove": { "afresh": std::mem::take(&mut afresh) } });
            let mut step = self.ask_prover(prove);
            let shown = self.shown(step["verdicts"].take());
            if step["isDone"] == true {
                return shown;
            }
        }
    }
}

const FALSE: &str = "# 𝑥 ∫\nidentity Li(1)^2 = 3*Li(1,1)\n";

#[test]
fn a_verdict_lasts_while_its_block_is_untouched_even_if_the_prover_is_ended() {
    let mut page = Page::open(&format!("int 2*x = x^2\n{FALSE}"));
    assert_eq!(page.at_once(), [""; 0]);
    let found = page.proved();
    assert!(matches!(&found[..], [it] if it.starts_with("error false-identity")), "{found:?}");

    page.replace(0, 0, "# é⌋\n", true);
    page.prover = Page::open(&page.text).prover;
    assert_eq!(page.at_once(), found);
    assert_eq!(page.proved(), found);

    let three = page.text.find('3').unwrap();
    page.replace(three, three + 1, "2", true);
    assert_eq!((page.at_once(), page.proved()), (vec![], vec![]));
}

#[test]
fn each_refutation_is_told_before_the_next_proof_starts_and_only_once() {
    let mut page = Page::open(&FALSE.repeat(2));
    for is_done in [false, true] {
        let step = page.ask_prover(json!({ "prove": { "afresh": false } }));
        assert_eq!(step["verdicts"].as_array().unwrap().len(), 1);
        assert_eq!(step["isDone"], is_done);
    }
}

#[test]
fn half_typed_text_is_red_neither_in_the_editor_nor_on_the_page_until_it_is_left() {
    for (text, key) in [("int Li(2) * Li(3) / x\n  (2]4) - (1", "]"), ("identity 2*x = ", "x")] {
        let mut page = Page::open(text);
        let preview = json!({ "preview": { "title": "a" } });
        page.replace(text.len(), text.len(), key, true);
        assert!(page.proved().iter().all(|it| it.starts_with("hint")), "{text}");
        let html = page.ask_prover(preview.clone())["page"].to_string();
        assert!(html.contains("not finished") && !html.contains("finding error"), "{html}");

        page.update(json!({ "settle": true }));
        let shown = page.proved();
        assert!(!shown.is_empty() && shown.iter().all(|it| it.starts_with("error")), "{shown:?}");
        assert!(page.ask_prover(preview)["page"].as_str().unwrap().contains("finding error"));
    }
}

#[test]
fn after_any_edits_it_shows_what_a_fresh_page_shows() {
    let lines = [
        "use Le\n",
        "use Li\n",
        "\n(2]4) - (1]5) + (1,5)\n",
        "  = Li(2)*Li(4)\n",
        "  + Li(1)*Li(5) - Li(1,5)\n",
        "# plog: allow false-identity\n",
        "identity 2*x = x\n",
        "∫ 2*x dx = x^3\n",
        "\n",
        "1",
    ];
    let (mut random, mut page, mut faults) = (fastrand::Rng::with_seed(1), Page::open(""), 0);
    for _ in 0..300 {
        let ends = page.text.match_indices('\n').flat_map(|(at, _)| [at, at + 1]);
        let places: Vec<_> = [0].into_iter().chain(ends).collect();
        let first = random.usize(..places.len());
        let last = (first + random.usize(..=places.len() / 3)).min(places.len() - 1);
        page.replace(places[first], places[last], lines[random.usize(..lines.len())], false);
        let (fresh, early) = (Page::open(&page.text).proved(), page.at_once());
        assert!(early.iter().all(|it| fresh.contains(it)), "{early:?} in\n{}", page.text);
        assert_eq!(page.proved(), fresh, "{}", page.text);
        faults += fresh.len();
    }
    assert!(faults > 300);
}

#[test]
fn a_formula_keeps_its_mark_until_it_or_a_macro_of_it_changes() {
    let lines =
        [r"\newcommand{\six}{6}", r"É $\zeta(2) = \pi^2/\six$.", r"$\zeta(2,1) = \zeta(3)$."];
    let mut page = Page::open_as("latex", &lines.join("\n\n"));
    assert_eq!(page.marked(), [""; 0]);
    assert_eq!((page.proved(), page.marked()), (vec![], vec![lines[1].into(), lines[2].into()]));

    let three = page.text.rfind('3').unwrap();
    page.replace(three, three + 1, "4", false);
    assert_eq!(page.marked(), [lines[1]]);
    let found = page.proved();
    assert!(matches!(&found[..], [one] if one.starts_with("error false-identity")), "{found:?}");
    page.replace(0, 0, "% 𝑥\n", true);
    assert_eq!((page.at_once(), page.marked()), (found, vec![lines[1].into()]));

    let six = page.text.find('6').unwrap();
    page.replace(six, six + 1, "7", false);
    assert_eq!((page.proved().len(), page.marked()), (2, vec![]));
}

#[test]
fn the_main_button_names_what_it_will_write() {
    for (text, expected) in [
        ("int Li(2) * Li(3) / x", json!("Complete the emptying")),
        ("int Li(2) * Li(3) / x\n (2]4)", json!("Complete the emptying")),
        ("int Li(2) * Li(3) / x\n (2]4) + (1]5)", json!("Mend the slip and complete the emptying")),
        ("int_0^1 Li(2) * Li(3) / x\n (2]4) - (1]5) + (1,5)", json!("Write the value")),
        ("int x*exp(x)", json!("Solve")),
        ("sum_(n=1)^oo 1/n^2", json!("Solve")),
        ("int Li(2) * Li(3) / x\n (2]4) - (1]5) + (1,5)", Value::Null),
        ("zeta(2,1) =", json!("Solve")),
        ("zeta(4)", json!("Solve")),
        ("2*x = x + x", Value::Null),
    ] {
        let mut page = Page::open(text);
        let offer = json!({ "offer": { "range": { "from": 0, "to": 0 }, "at": 0 } });
        assert_eq!(page.ask_prover(offer)["main"], expected, "{text}");
        let outcome = page.ask_prover(json!({ "complete": { "at": 0 } }));
        assert_eq!(outcome["edits"].is_array(), expected.is_string(), "{text}");
    }
}

#[test]
fn a_request_that_makes_no_sense_gets_an_error() {
    let (mut session, format) = (Session::default(), json!({ "format": {} }));
    assert!(session.answer(b"\xff").starts_with(r#"{"error":"the request cannot be read"#));
    let reply = ask(&mut session, &json!({ "text": "abc", "length": 2 }), format.clone());
    assert_eq!(reply["error"], "its copy of the text differs from the page's");
    let reply = ask(&mut session, &json!({ "text": "", "length": 0 }), format);
    assert_eq!(reply, json!({ "answer": [] }));
}
