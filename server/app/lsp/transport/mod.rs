//! Carries messages to tower-lsp's router, and its answers back.
//!
//! This replaces tower-lsp's own transport, which stops at the first malformed message or panic,
//! runs notifications out of order, and outlives `exit`. Here the thread that reads a message also
//! runs its handler up to the first `.await`. So edits apply in order, a request sees exactly the
//! edits sent before it, and a keystroke reaches its diagnostics without waking another thread.

pub mod frame;
mod message;
#[cfg(test)]
mod tests;
pub mod uri;

use std::io::{self, BufRead};
use std::panic::AssertUnwindSafe;
use std::time::Duration;

use futures_util::FutureExt;
use tokio::runtime::{self, Runtime};
use tokio::task::JoinSet;
use tower_lsp::jsonrpc::{Error, Id, Request, Response};
use tower_lsp::{LanguageServer, LspService};
use tower_service::Service;

use self::frame::Frame;
use self::message::Message;
use super::client::Client;
use crate::STACK_BYTES;

/// How long the requests under way may delay the end of a session.
const GRACE: Duration = Duration::from_secs(2);

/// Returns whether the client sent `shutdown` before it left.
pub fn run<S: LanguageServer>(
    mut input: impl BufRead,
    client: &Client,
    service: LspService<S>,
) -> io::Result<bool> {
    let runtime = runtime::Builder::new_multi_thread()
        .worker_threads(1)
        .max_blocking_threads(32)
        .thread_stack_size(STACK_BYTES)
        .enable_time()
        .build()?;
    let mut session = Session {
        runtime: &runtime,
        client,
        service,
        running: JoinSet::new(),
        is_shut_down: false,
    };
    let result = session.read(&mut input);
    session.finish_requests();
    let is_shut_down = session.is_shut_down;
    drop(session);
    runtime.shutdown_background();
    result.map(|()| is_shut_down)
}

struct Session<'a, S> {
    runtime: &'a Runtime,
    client: &'a Client,
    service: LspService<S>,
    running: JoinSet<()>,
    is_shut_down: bool,
}

impl<S: LanguageServer> Session<'_, S> {
    fn read(&mut self, input: &mut impl BufRead) -> io::Result<()> {
        while let Some(frame) = frame::read(input)? {
            let message = match frame {
                Frame::Body(body) => message::parse(&body),
                Frame::Unreadable => Message::Invalid(Id::Null, Error::parse_error()),
            };
            match message {
                Message::Call(request) if request.method() == "exit" => break,
                Message::Call(request) => self.call(request),
                Message::Answer(id, result) => {
                    let _runtime = self.runtime.enter();
                    self.client.take_answer(&id, result);
                }
                Message::Invalid(id, error) => self.client.send(&Response::from_error(id, error)),
            }
        }
        Ok(())
    }

    fn call(&mut self, request: Request) {
        let is_shutdown = request.method() == "shutdown";
        if is_shutdown {
            self.finish_requests();
        }
        let _runtime = self.runtime.enter();
        let id = request.id().cloned();
        let handler = AssertUnwindSafe(self.service.call(request)).catch_unwind();
        let mut reply = Box::pin(handler.map(|outcome| {
            let error = match outcome {
                Ok(Ok(Some(response))) => return Some(response),
                // tower-lsp drops its own answer to an unknown `$/` request.
                Ok(_) => Error::method_not_found(),
                Err(_panic) => Error::internal_error(),
            };
            id.map(|id| Response::from_error(id, error))
        }));
        match reply.as_mut().now_or_never() {
            Some(Some(response)) => {
                self.is_shut_down |= is_shutdown && response.is_ok();
                self.client.send(&response);
            }
            Some(None) => {}
            None => {
                while self.running.try_join_next().is_some() {}
                let client = self.client.clone();
                self.running.spawn(async move {
                    if let Some(response) = reply.await {
                        client.send(&response);
                    }
                });
            }
        }
    }

    fn finish_requests(&mut self) {
        self.runtime.block_on(async {
            let all = async { while self.running.join_next().await.is_some() {} };
            let _ = tokio::time::timeout(GRACE, all).await;
        });
    }
}
