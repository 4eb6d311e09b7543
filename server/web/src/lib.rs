//! The engine of the playground: the analysis and the typesetter behind one call, JSON in and out.
//!
//! Like the language server, it only carries text in and answers out. The page runs several
//! instances, each in a worker with its own [`Session`], because WebAssembly cannot be interrupted:
//! an instance that works too long on an old text is ended instead. The page's half of the protocol
//! is `editors/web/src/engine/protocol.ts`.

mod answers;
#[expect(unsafe_code, reason = "WebAssembly has no other way to export a function by name")]
mod exports;
mod formulas;
mod offers;
mod offsets;
mod prose;
mod protocol;
mod session;
mod verdicts;
mod view;

pub use session::Session;
