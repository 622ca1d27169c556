//! One call of an export: from chosen arguments to everything that it gave back.

use super::allocator::{self, Shortage, Usage};
use super::export::{Export, Returns, Role};
use super::library::{self, Context, Entry, Number};
use super::views::{VIEW_WORDS, Views};
use super::{Verdict, require};
use knum::Status;
use std::fmt;
use std::mem::ManuallyDrop;
use std::rc::Rc;
use std::sync::LazyLock;

/// What an output holds until it is written. As a handle it is a small integer.
const UNWRITTEN: u64 = 0x5a5a_5a5a_5a5a_5a5b;
const FLONUM_KIND: i32 = 4;
const BUFFER_FILL: u8 = 0x5a;

/// Each has a form that takes a context, but for those that make one.
#[rustfmt::skip]
const ALLOCATE_WITHOUT_A_CONTEXT: &[&str] = &[
    "knum_from_i64", "knum_from_u64", "knum_from_f64", "knum_make_string", "knum_retain",
    "knum_ctx_new", "knum_ctx_new_in",
];

#[derive(Clone)]
pub enum Argument {
    Handle(Number),
    List(Rc<[Number]>),
    Bytes(Rc<[u8]>),
    Limbs(Rc<[u64]>),
    Entry(Entry),
    Word(i64),
    Double(f64),
}

impl fmt::Debug for Argument {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Handle(x) => x.fmt(out),
            Self::List(items) => items[..items.len().min(6)].fmt(out),
            Self::Bytes(bytes) => {
                write!(out, "\"{}\"", bytes[..bytes.len().min(40)].escape_ascii())
            }
            Self::Limbs(limbs) => limbs.fmt(out),
            Self::Entry(entry) => entry.fmt(out),
            Self::Word(n) => n.fmt(out),
            Self::Double(x) => x.fmt(out),
        }
    }
}

/// A change to the parameter at an index, made after the call is laid out.
#[derive(Clone, Copy, Debug)]
pub enum Tamper {
    Set(usize, u64),
    Misalign(usize),
    /// Gives the first the second's address.
    Alias(usize, usize),
}

/// What goes wrong during a call.
#[derive(Clone, Copy, Debug, Default)]
pub struct Trial {
    pub shortage: Shortage,
    /// The poll, counted from 0, at which the callback says "stop".
    pub stop_at: Option<u64>,
    pub tamper: Option<Tamper>,
    /// Passes views in place of handles, and overwrites them after the call.
    pub viewed: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Work {
    pub allocations: u64,
    pub bytes: u64,
    pub strays: u64,
    pub polls: u64,
}

pub struct Outcome {
    pub status: i32,
    pub handles: Vec<Number>,
    /// Every other result, end to end.
    pub plain: Vec<u8>,
    pub work: Work,
    /// Whether the outputs were left as the header says.
    pub(super) conduct: Verdict,
    /// They outlive the handles, so that one which refers to a view is wrong but safe.
    _views: Views,
}

impl Outcome {
    pub fn is(&self, status: Status) -> bool {
        self.status == status as i32
    }

    pub fn blamed(&self) -> Option<usize> {
        self.handles.first()?.blamed()
    }

    pub fn agrees_with(&self, other: &Self) -> bool {
        (self.status, &self.handles, &self.plain) == (other.status, &other.handles, &other.plain)
    }
}

#[derive(Clone)]
pub struct Call {
    pub export: &'static Export,
    /// One for each role that `is_argument`.
    pub arguments: Vec<Argument>,
    pub buffer_size: usize,
}

impl fmt::Debug for Call {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{:?}", self.export.name, self.arguments)
    }
}

impl Call {
    pub fn new(export: &'static Export, arguments: Vec<Argument>) -> Self {
        Self { export, arguments, buffer_size: 1024 }
    }

    pub fn apply(entry: Entry, items: Rc<[Number]>) -> Self {
        static APPLY: LazyLock<&Export> = LazyLock::new(|| Export::named("knum_apply").unwrap());
        Self::new(&APPLY, vec![Argument::Entry(entry), Argument::List(items)])
    }

    pub fn name(&self) -> String {
        match self.arguments[..] {
            [Argument::Entry(entry), Argument::List(_), ..] => entry.name().to_owned(),
            _ => self.export.name.to_owned(),
        }
    }

    /// The handles among the arguments.
    pub fn operands(&self) -> impl Iterator<Item = &Number> {
        self.arguments.iter().flat_map(|argument| match argument {
            Argument::Handle(x) => std::slice::from_ref(x),
            Argument::List(items) => items,
            _ => &[],
        })
    }

    /// How many arguments an error can choose from to blame.
    pub fn argument_count(&self) -> usize {
        let list = self.arguments.iter().find_map(|argument| match argument {
            Argument::List(items) => Some(items.len()),
            _ => None,
        });
        list.unwrap_or(self.arguments.len())
    }

    pub fn run(&self, ctx: &Context, trial: Trial) -> Outcome {
        let roles = &self.export.roles;
        let (mut words, mut doubles, mut slots) =
            ([0; 10], [0.0; 4], [[UNWRITTEN; VIEW_WORDS]; 10]);
        let buffer_size = if roles.contains(&Role::Buffer) { self.buffer_size + 8 } else { 0 };
        let mut buffer = vec![BUFFER_FILL; buffer_size];
        let (mut arguments, mut length, mut original) = (self.arguments.iter(), 0, None);
        let (mut views, mut viewed_list, mut taken) = (Views::default(), vec![], None);
        for (index, &role) in roles.iter().enumerate() {
            let slot = &mut slots[index];
            words[index] = match (role, role.is_argument().then(|| arguments.next().unwrap())) {
                (Role::Place, Some(Argument::Handle(x))) => {
                    ctx.reset(None);
                    let view = trial.viewed.then(|| views.of(x)).filter(|&view| view != x.0);
                    slot[0] = view.unwrap_or_else(|| ManuallyDrop::new(x.unshared(ctx)).0);
                    original = Some(x);
                    slot.as_mut_ptr() as u64
                }
                (Role::Taken, Some(Argument::Handle(x))) => taken.insert(x.clone()).0,
                (_, Some(Argument::Handle(x))) if trial.viewed => views.of(x),
                (_, Some(Argument::List(items))) if trial.viewed => {
                    viewed_list.extend(items.iter().map(|x| views.of(x)));
                    length = items.len();
                    viewed_list.as_ptr() as u64
                }
                (_, Some(Argument::Handle(x))) => x.0,
                (_, Some(Argument::List(items))) => {
                    length = items.len();
                    items.as_ptr() as u64
                }
                (_, Some(Argument::Bytes(bytes))) => {
                    length = bytes.len();
                    bytes.as_ptr() as u64
                }
                (_, Some(Argument::Limbs(limbs))) => {
                    length = limbs.len();
                    limbs.as_ptr() as u64
                }
                (_, Some(Argument::Entry(entry))) => entry.0,
                (_, Some(&Argument::Word(n))) => n as u64,
                (_, Some(Argument::Double(x))) => x.to_bits(),
                (Role::Context, _) => ctx.raw,
                (Role::Length, _) => length as u64,
                (Role::Opaque, _) => 0,
                (Role::Buffer, _) => {
                    length = self.buffer_size;
                    buffer.as_mut_ptr() as u64
                }
                _ => slot.as_mut_ptr() as u64,
            };
        }
        match trial.tamper {
            Some(Tamper::Set(index, word)) => words[index] = word,
            Some(Tamper::Misalign(index)) => words[index] += 1,
            Some(Tamper::Alias(index, other)) => words[index] = words[other],
            None => {}
        }
        let (mut word_count, mut double_count) = (0, 0);
        for (index, &role) in roles.iter().enumerate() {
            if matches!(role, Role::Double | Role::Single) {
                doubles[double_count] = f64::from_bits(words[index]);
                double_count += 1;
            } else {
                words[word_count] = words[index];
                word_count += 1;
            }
        }
        ctx.reset(trial.stop_at);
        // SAFETY: each pointer is to live memory of its length, or is one that the library detects.
        let invoke = || unsafe { self.export.invoke(words, doubles) };
        let (mut result, usage) = allocator::watch(trial.shortage, invoke);
        if roles.contains(&Role::View) {
            result = ManuallyDrop::new(Number(result).clone()).0;
        } else if result as i32 == 1 || result as i32 == FLONUM_KIND {
            std::mem::forget(taken);
        }
        let Usage { allocations, bytes, strays } = usage;
        let work = Work { allocations, bytes, strays, polls: ctx.polls() };
        let mut outcome = self.returned(result, work);
        outcome.conduct = self.use_of_context(ctx, words[0], &outcome);
        for (&role, slot) in roles.iter().zip(slots) {
            let conduct = outcome.collect(role, slot, original, trial.tamper.is_some());
            outcome.conduct = outcome.conduct.and(conduct);
        }
        ctx.drop_kept();
        let spare = buffer.split_off(buffer_size.saturating_sub(8));
        let kept = spare.iter().all(|&byte| byte == BUFFER_FILL);
        outcome.conduct = outcome.conduct.and(require(kept, "writes past the buffer"));
        outcome.plain.extend(buffer);
        views.overwrite();
        Outcome { _views: views, ..outcome }
    }

    /// `first` is the call's first word, which is its context if it has one.
    fn use_of_context(&self, ctx: &Context, first: u64, outcome: &Outcome) -> Verdict {
        let Outcome { status, work, .. } = *outcome;
        if !self.export.roles.contains(&Role::Context) {
            let may_allocate = ALLOCATE_WITHOUT_A_CONTEXT.contains(&self.export.name);
            return require(may_allocate || work.strays == 0, "allocates without a context");
        } else if first != ctx.raw {
            return Ok(());
        }
        require(!ctx.settings.hosted || work.strays == 0, "goes round the host's allocator")?;
        let has_only_status = self.export.returns == Returns::Status && status != 0;
        require(!has_only_status || ctx.last_error().status() == status, "records no error")
    }

    fn returned(&self, result: u64, work: Work) -> Outcome {
        let (handles, plain, _views) = Default::default();
        let mut outcome = Outcome { status: 0, handles, plain, work, conduct: Ok(()), _views };
        match self.export.returns {
            Returns::Nothing => {}
            Returns::Handle => {
                outcome.handles.push(Number(result));
                outcome.status = outcome.handles[0].status();
            }
            Returns::Status if result as i32 <= 0 => outcome.status = result as i32,
            Returns::Status | Returns::Code => outcome.plain.extend((result as i32).to_le_bytes()),
            // NULL stands for any failure.
            Returns::Context if result == 0 && work.allocations > 0 => {
                outcome.status = Status::OutOfMemory as i32;
            }
            Returns::Context | Returns::Pointer if result == 0 => {
                outcome.status = Status::Invalid as i32;
            }
            Returns::Context => library::free_context(result),
            Returns::Pointer | Returns::Word | Returns::Double => {
                outcome.plain.extend(result.to_le_bytes());
            }
        }
        outcome
    }
}

impl Outcome {
    /// Takes over what the call left in an output. One that was tampered with may be unwritten.
    fn collect(
        &mut self,
        role: Role,
        slot: [u64; VIEW_WORDS],
        original: Option<&Number>,
        tampered: bool,
    ) -> Verdict {
        let (failed, written) = (self.status != 0, slot[0] != UNWRITTEN);
        match role {
            Role::Place => {
                let place = Number(slot[0]);
                if failed {
                    return require(Some(&place) == original, "fails and changes the accumulator");
                }
                self.handles.push(place);
            }
            Role::OutHandle => {
                self.handles.extend(slot.into_iter().filter(|&word| word != UNWRITTEN).map(Number));
                let all_errors = self.handles.iter().all(|handle| handle.status() == self.status);
                require(written || tampered, "leaves an output handle unwritten")?;
                require(!failed || all_errors, "fails and gives a handle that is not the error")?;
            }
            Role::OutString if failed => require(slot[0] == 0 || tampered, "fails and gives text")?,
            Role::OutString => self.plain.extend(library::take_string(slot[0])),
            Role::OutWord => self.plain.extend(slot[0].to_le_bytes()),
            _ => {}
        }
        Ok(())
    }
}
