//! A small Scheme on knum's Rust API: `define`, `lambda`, `if`, `memoize` and a dialect's whole
//! numeric chapter.
//!
//! ```sh
//! cargo run --example interpreter '(define (half x) (/ x 2)) (half (expt 3 50))'
//! ```

use knum::{Answer, Argument, Context, Dialect, Key, Number, Procedure, ResultKind, Status};
use std::cell::RefCell;
use std::collections::HashMap;
use std::error::Error;
use std::rc::Rc;
use std::time::{Duration, Instant};
use std::{env, fmt};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Evaluation recurses, so this keeps it within a thread's stack.
const MAX_DEPTH: usize = 500;

#[derive(Clone)]
enum Object {
    Number(Number),
    Boolean(bool),
    String(Rc<str>),
    Symbol(Rc<str>),
    List(Rc<[Object]>),
    Condition(knum::Error),
    Primitive(Procedure),
    Lambda(Rc<Lambda>),
    /// A procedure of one number, and the results that it has given.
    Memo(Rc<(Object, RefCell<HashMap<Key, Object>>)>),
}

/// The innermost binding is last.
type Locals = Vec<(Rc<str>, Object)>;

struct Lambda {
    parameters: Vec<Rc<str>>,
    body: Object,
    captured: Locals,
}

impl Object {
    fn lambda(parameters: &[Self], body: &Self, locals: &Locals) -> Result<Self> {
        let name = |parameter: &Self| match parameter {
            Self::Symbol(name) => Ok(name.clone()),
            other => Err(format!("not a name: {other}")),
        };
        let parameters = parameters.iter().map(name).collect::<std::result::Result<_, _>>()?;
        let (body, captured) = (body.clone(), locals.clone());
        Ok(Self::Lambda(Rc::new(Lambda { parameters, body, captured })))
    }

    fn from_answer(answer: Answer) -> Result<Self> {
        Ok(match answer {
            Answer::Number(number) => Self::Number(number),
            Answer::Pair(first, second) => Self::List([first, second].map(Self::Number).into()),
            Answer::Boolean(truth) => Self::Boolean(truth),
            Answer::Text(text) => Self::String(text.into()),
            Answer::Condition(error) => Self::Condition(error),
            other => return Err(format!("no object for {other:?}").into()),
        })
    }

    fn as_argument(&self) -> Argument<'_> {
        match self {
            Self::Number(number) => Argument::Number(number),
            Self::Boolean(truth) => Argument::Boolean(*truth),
            Self::String(text) => Argument::Text(text),
            Self::Condition(error) => Argument::Condition(*error),
            _ => Argument::Object,
        }
    }
}

impl fmt::Display for Object {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(out, "{number}"),
            Self::Boolean(truth) => out.write_str(if *truth { "#t" } else { "#f" }),
            Self::String(text) => write!(out, "{text:?}"),
            Self::Symbol(name) => out.write_str(name),
            Self::List(items) => {
                write!(out, "({})", items.iter().map(Self::to_string).collect::<Vec<_>>().join(" "))
            }
            Self::Condition(error) => write!(out, "#<condition {:?}>", error.condition()),
            Self::Primitive(_) | Self::Lambda(_) | Self::Memo(_) => out.write_str("#<procedure>"),
        }
    }
}

struct Interpreter {
    ctx: Context,
    globals: HashMap<Rc<str>, Object>,
    deadline: Instant,
}

impl Interpreter {
    fn new(dialect: Dialect, time: Duration) -> Result<Self> {
        let (mut ctx, deadline) = (Context::new(dialect), Instant::now() + time);
        ctx.set_max_bits(1 << 26)?;
        ctx.set_interrupt(move || Instant::now() > deadline);
        let mut globals = HashMap::new();
        for entry in ctx.procedures().filter(|&entry| ctx.owns(entry)) {
            let object = match entry.result() {
                ResultKind::Constant => Object::from_answer(ctx.apply(entry, &[])?)?,
                // These are special forms, which this evaluator lacks.
                ResultKind::Update | ResultKind::Binding => continue,
                _ => Object::Primitive(entry),
            };
            globals.insert(entry.name().into(), object);
        }
        Ok(Self { ctx, globals, deadline })
    }

    /// The value of the last form.
    fn run(&mut self, mut source: &str) -> Result<Object> {
        let mut value = Object::Boolean(false);
        while !source.trim().is_empty() {
            let form = self.read(&mut source, 0)?;
            value = self.eval(&form, &Locals::new(), 0)?;
        }
        Ok(value)
    }

    fn read(&self, source: &mut &str, depth: usize) -> Result<Object> {
        *source = source.trim_start();
        if depth > MAX_DEPTH {
            return Err("nested too deeply".into());
        }
        if let Some(rest) = source.strip_prefix('(') {
            let mut items = Vec::new();
            *source = rest;
            while !source.trim_start().starts_with(')') {
                items.push(self.read(source, depth + 1)?);
            }
            *source = &source.trim_start()[1..];
            return Ok(Object::List(items.into()));
        }
        if let Some(rest) = source.strip_prefix('"') {
            let (text, rest) = rest.split_once('"').ok_or("unfinished string")?;
            *source = rest;
            return Ok(Object::String(text.into()));
        }
        let end = source.find(|c: char| c.is_whitespace() || "()".contains(c));
        let token;
        (token, *source) = source.split_at(end.unwrap_or(source.len()));
        match (token, self.ctx.parse(token, 10)) {
            ("", _) => Err("unbalanced parentheses".into()),
            ("#t" | "#f", _) => Ok(Object::Boolean(token == "#t")),
            (_, Err(error)) if error.status() == Status::Syntax => Ok(Object::Symbol(token.into())),
            (_, number) => Ok(Object::Number(number?)),
        }
    }

    fn eval(&mut self, form: &Object, locals: &Locals, depth: usize) -> Result<Object> {
        // knum asks only during long operations.
        if Instant::now() > self.deadline || depth > MAX_DEPTH {
            return Err("out of time or stack".into());
        }
        let (head, operands) = match form {
            Object::List(items) => items.split_first().ok_or("empty call")?,
            Object::Symbol(name) => {
                let local = locals.iter().rfind(|(bound, _)| bound == name).map(|(_, value)| value);
                let value = local.or_else(|| self.globals.get(name));
                return Ok(value.ok_or_else(|| format!("unbound: {name}"))?.clone());
            }
            literal => return Ok(literal.clone()),
        };
        let mut eval = |form| self.eval(form, locals, depth + 1);
        let keyword = if let Object::Symbol(name) = head { &**name } else { "" };
        let (name, value) = match (keyword, operands) {
            ("if", [test, then, otherwise]) => {
                let is_false = matches!(eval(test)?, Object::Boolean(false));
                return eval(if is_false { otherwise } else { then });
            }
            ("lambda", [Object::List(names), body]) => return Object::lambda(names, body, locals),
            ("memoize", [form]) => {
                return Ok(Object::Memo(Rc::new((eval(form)?, RefCell::default()))));
            }
            ("define", [Object::List(names), body]) if !names.is_empty() => {
                (&names[0], Object::lambda(&names[1..], body, locals)?)
            }
            ("define", [name, form]) => (name, eval(form)?),
            _ => {
                let callee = eval(head)?;
                let args = operands.iter().map(eval).collect::<Result<Vec<_>>>()?;
                return self.apply(&callee, &args, depth + 1);
            }
        };
        self.globals.insert(name.to_string().into(), value);
        Ok(name.clone())
    }

    fn apply(&mut self, callee: &Object, args: &[Object], depth: usize) -> Result<Object> {
        match (callee, args) {
            (Object::Primitive(entry), _) => self.apply_primitive(*entry, args),
            (Object::Lambda(lambda), _) if lambda.parameters.len() == args.len() => {
                let mut locals = lambda.captured.clone();
                locals.extend(lambda.parameters.iter().cloned().zip(args.iter().cloned()));
                self.eval(&lambda.body, &locals, depth)
            }
            (Object::Memo(memo), [Object::Number(number)]) => {
                let ((inner, results), key) = (&**memo, Key(number.clone()));
                if let Some(known) = results.borrow().get(&key) {
                    return Ok(known.clone());
                }
                let result = self.apply(inner, args, depth + 1)?;
                results.borrow_mut().insert(key, result.clone());
                Ok(result)
            }
            _ => Err(format!("cannot apply {callee} to {}", Object::List(args.into())).into()),
        }
    }

    fn apply_primitive(&self, entry: Procedure, args: &[Object]) -> Result<Object> {
        let args: Vec<_> = args.iter().map(Object::as_argument).collect();
        let answer = self.ctx.apply(entry, &args);
        Object::from_answer(answer.map_err(|error| format!("{}: {error}", entry.name()))?)
    }
}

fn main() -> Result<()> {
    let mut interpreter = Interpreter::new(Dialect::R7rs, Duration::from_secs(10))?;
    for source in env::args().skip(1) {
        println!("{}", interpreter.run(&source)?);
    }
    Ok(())
}

#[test]
fn programs_give_the_manuals_answers() {
    let fibonacci =
        "(define fib (memoize (lambda (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))))";
    for (dialect, source, expected) in [
        (Dialect::R7rs, "(define (half x) (/ x 2)) (half 6/4)", "3/4"),
        (Dialect::R7rs, &format!("{fibonacci} (fib 100)"), "354224848179261915075"),
        (Dialect::R7rs, "(define f (memoize exact?)) (f 1/2) (f 0.5)", "#f"),
        (Dialect::R7rs, "(((lambda (a) (lambda (b) (floor/ a b))) -5) 2)", "(-3 1)"),
        (Dialect::R7rs, r#"(number->string (string->number "100" 16) 2)"#, r#""100000000""#),
        (Dialect::R7rs, "(if (number? +) 1 (sqrt -4))", "+2i"),
        (Dialect::R7rs, "(+ 1 #t)", "+: argument 2: not a number"),
        (Dialect::R7rs, "(expt 7 (expt 10 9))", "expt: result too large for the size limit"),
        (Dialect::R7rs, "(fx+ 1 2)", "unbound: fx+"),
        (Dialect::R7rs, "(define (f) (f)) (f)", "out of time or stack"),
        (Dialect::R7rs, "(+ 1", "unbalanced parentheses"),
        (Dialect::R6rs, "(no-nans-violation? (make-no-nans-violation))", "#t"),
        (Dialect::R7rsLarge, "(if fl-fast-fl+* 0 (bit-field 874 4 9))", "22"),
        (Dialect::Lispkit, "(* 2 pi)", "6.283185307179586"),
        (Dialect::Kernel, "(max)", "#e-infinity"),
    ] {
        let outcome = Interpreter::new(dialect, Duration::from_secs(600)).unwrap().run(source);
        let shown = outcome.map_or_else(|error| error.to_string(), |value| value.to_string());
        assert_eq!(shown, expected, "{source}");
    }
}
