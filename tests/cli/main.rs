//! The `cartree` command, run as a user would.

mod arrays;
mod commands;
mod text;

use std::io::Write;
use std::process::{Command, Stdio};

use cartree::{BinaryTree, Stored, Value};
use tempfile::TempDir;

struct Outcome {
    status: i32,
    out: Vec<u8>,
    messages: String,
}

impl Outcome {
    #[track_caller]
    fn success(self) -> String {
        assert_eq!(self.status, 0, "{}", self.messages);
        String::from_utf8(self.out).unwrap()
    }

    #[track_caller]
    fn fails(&self, status: i32, words: &str) {
        assert!(
            self.status == status && self.messages.contains(words),
            "{}: {}",
            self.status,
            self.messages
        );
    }
}

/// A scratch folder to run in.
struct Shell(TempDir);

impl Shell {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::write(self.0.path().join(name), bytes).unwrap();
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_cartree"));
        command.args(arguments.split_whitespace()).current_dir(&self.0);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    fn pipe(&self, input: impl AsRef<[u8]>, arguments: &str) -> Outcome {
        let (mut child, input) =
            (self.command(arguments).spawn().unwrap(), input.as_ref().to_vec());
        let mut pipe = child.stdin.take().unwrap();
        // A command that refuses its input stops reading it.
        let writer = std::thread::spawn(move || drop(pipe.write_all(&input)));
        let output = child.wait_with_output().unwrap();
        writer.join().unwrap();
        let messages = String::from_utf8(output.stderr).unwrap();
        Outcome { status: output.status.code().unwrap(), out: output.stdout, messages }
    }

    fn run(&self, arguments: &str) -> Outcome {
        self.pipe("", arguments)
    }
}

/// Builds from a file and from a pipe, which must come to the same.
fn build(input: impl AsRef<[u8]>, flags: &str) -> Outcome {
    let shell = Shell::new();
    shell.write("input", &input);
    let piped = shell.pipe(input, &format!("build - -o - {flags}"));
    let outcome = shell.run(&format!("build input -o - {flags}"));
    assert!(outcome.status == piped.status && outcome.out == piped.out, "{}", piped.messages);
    outcome
}

#[track_caller]
fn gives<T: Value>(input: impl AsRef<[u8]>, flags: &str, values: &[T]) -> String {
    let shown = String::from_utf8_lossy(input.as_ref()).chars().take(200).collect::<String>();
    let outcome = build(input, flags);
    let expected = BinaryTree::cartesian(values).unwrap().to_bytes().unwrap();
    assert!(outcome.status == 0 && outcome.out == expected, "{shown:?}: {}", outcome.messages);
    outcome.messages
}
