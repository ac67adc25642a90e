//! A time limit that holds even for work that never looks at the clock.
//!
//! One call into `minilp` can run for minutes, and a thread cannot be stopped. So under a limit,
//! each thread hands its tasks to a child process, one line of JSON each way. A child whose task
//! overruns says so and exits, which frees its core, and the next task starts another.

use super::output;
use crate::budget::Budget;
use serde::{Serialize, de::DeserializeOwned};
use std::{
    cell::RefCell,
    io::{self, BufRead, BufReader, Write},
    process::{self, Command, Stdio},
    sync::{
        Arc, Mutex,
        mpsc::{self, RecvTimeoutError},
    },
    thread,
    time::{Duration, Instant},
};

/// The hidden subcommand that a child runs.
pub const SUBCOMMAND: &str = "internal-child";

/// How long past its limit a task may take to stop by itself, which keeps what it has found.
const GRACE: Duration = Duration::from_millis(50);

/// Work that can be sent to a child.
pub trait Task: Serialize + DeserializeOwned + Send + 'static {
    /// What a child knows it by.
    const NAME: &'static str;
    type Output: Serialize + DeserializeOwned + Send + 'static;

    /// What it last gave `so_far` stands for its output, if it has to be stopped.
    fn run(self, budget: Budget, so_far: &dyn Fn(Self::Output)) -> Self::Output;
}

/// What a task gave, or `None` if it had to be stopped, and how long it ran.
pub type Timed<T> = (Option<T>, Duration);

/// Runs a task: here if there is no limit, else in this thread's child.
pub fn run<T: Task>(task: T, limit: Option<Duration>) -> Result<Timed<T::Output>, String> {
    thread_local!(static IDLE: RefCell<Option<Child>> = const { RefCell::new(None) });
    let Some(limit) = limit else { return Ok(run_here(task, None)) };
    let ask = || -> io::Result<Timed<T::Output>> {
        let idle = IDLE.take().filter(|child| child.task == T::NAME);
        let mut child = idle.map_or_else(|| Child::start(T::NAME), Ok)?;
        let (answer, is_alive): (Timed<T::Output>, bool) = child.ask(&(task, limit))?;
        IDLE.set(is_alive.then_some(child));
        Ok(answer)
    };
    ask().map_err(|cause| format!("the solver's process failed: {cause}"))
}

/// Runs a task in this thread, and trusts it to watch its budget.
pub fn run_here<T: Task>(task: T, limit: Option<Duration>) -> Timed<T::Output> {
    let start = Instant::now();
    (Some(task.run(Budget::new(limit), &|_| {})), start.elapsed())
}

struct Child {
    task: &'static str,
    process: process::Child,
}

impl Child {
    fn start(task: &'static str) -> io::Result<Self> {
        let mut command = Command::new(std::env::current_exe()?);
        command.args([SUBCOMMAND, task]).stdin(Stdio::piped()).stdout(Stdio::piped());
        Ok(Self { task, process: command.spawn()? })
    }

    fn ask<Answer: DeserializeOwned>(&mut self, request: &impl Serialize) -> io::Result<Answer> {
        let pipes = self.process.stdin.as_mut().zip(self.process.stdout.as_mut());
        let (requests, answers) = pipes.ok_or(io::ErrorKind::BrokenPipe)?;
        requests.write_all(output::json_line(request).as_bytes())?;
        let line = BufReader::new(answers).lines().next().ok_or(io::ErrorKind::UnexpectedEof)??;
        Ok(serde_json::from_str(&line)?)
    }
}

impl Drop for Child {
    /// Waiting closes the child's input, on which it exits.
    fn drop(&mut self) {
        let _ = self.process.wait();
    }
}

/// The life of a child. One thread listens to the parent, one works, and this one watches the clock.
pub fn serve<T: Task>() {
    let latest = Arc::new(Mutex::new(None));
    let noted = latest.clone();
    let note = move |output| {
        if let Ok(mut slot) = noted.lock() {
            *slot = output;
        }
    };
    let (send_task, tasks) = mpsc::channel();
    let (send_limit, limits) = mpsc::channel();
    let (send_answer, answers) = mpsc::channel();
    thread::spawn(move || {
        let lines = io::stdin().lines().map_while(Result::ok);
        let mut requests =
            lines.map_while(|line| serde_json::from_str::<(T, Duration)>(&line).ok());
        requests.try_for_each(|request| send_task.send(request).ok());
        // However the parent ended, its child must not work on.
        process::exit(0);
    });
    thread::spawn(move || {
        tasks.into_iter().try_for_each(|(task, limit): (T, Duration)| {
            note(None);
            send_limit.send(limit).ok()?;
            let start = Instant::now();
            let output = task.run(Budget::new(Some(limit)), &|output| note(Some(output)));
            send_answer.send((Some(output), start.elapsed())).ok()
        })
    });
    for limit in limits {
        let allowed = limit.saturating_add(GRACE);
        match answers.recv_timeout(allowed) {
            Ok(answer) => output::print(&output::json_line(&(answer, true))),
            Err(RecvTimeoutError::Timeout) => {
                let so_far = latest.lock().ok().and_then(|mut slot| slot.take());
                output::print(&output::json_line(&((so_far, allowed), false)));
                break;
            }
            Err(RecvTimeoutError::Disconnected) => break,
        }
    }
}
