//! The source of all chance. The seeded tests draw its bytes at random, and the fuzzer by coverage.

pub struct Choices<'a>(std::slice::Iter<'a, u8>);

impl<'a> Choices<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(bytes.iter())
    }

    /// Once the bytes have run out, it picks the first, which should be the simplest.
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.0.next().map_or(0, |byte| usize::from(*byte)) % choices.len()]
    }

    pub fn one_in(&mut self, count: u8) -> bool {
        self.0.next().is_some_and(|byte| byte % count == count - 1)
    }

    /// One of the functions of `X`, in brackets, now and then of another one.
    pub fn function(&mut self, functions: &[&str], depth: usize) -> String {
        let outer = self.pick(functions);
        let nests = depth > 0 && self.one_in(6);
        let inner = if nests { self.function(functions, depth - 1) } else { "X".to_owned() };
        format!("({})", outer.replace('X', &inner))
    }
}
