//! Operands and calls, written as Lisp. The head of a list is a table entry or an export.

use super::call::{Argument, Call, Trial};
use super::export::{Export, Role};
use super::library::{Context, Entry, Number, Settings};
use knum::Dialect;
use std::collections::HashMap;

pub struct Scope {
    pub ctx: Context,
    variables: HashMap<&'static str, Number>,
}

/// The items of a list, without its parentheses.
fn items(list: &str) -> Vec<&str> {
    let mut depth = 0;
    let at_gap = |letter| {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        depth == 0 && letter == ' '
    };
    list[1..list.len() - 1].split(at_gap).collect()
}

impl Scope {
    pub fn new(settings: Settings) -> Self {
        Self { ctx: settings.context(), variables: HashMap::new() }
    }

    /// With `n` as `bits`, and `a` to `d` as random odd integers of that many bits.
    pub fn with_operands(settings: Settings, bits: i64) -> Self {
        let mut scope = Self::new(settings);
        scope.variables.insert("n", bits.into());
        let mut state = bits as u64;
        for name in ["a", "b", "c", "d"] {
            let mut next = || {
                state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
                (state >> 56) as u8
            };
            let bytes = Argument::Bytes((0..bits / 8).map(|_| next()).collect());
            let import = Export::named("knum_from_bytes").unwrap();
            let random = scope.result(&Call::new(import, vec![bytes, Argument::Word(0)]));
            scope.variables.insert(name, random);
            scope.define(name, &format!("(bitwise-ior {name} 1 (expt 2 (- n 1)))"));
        }
        scope
    }

    pub fn define(&mut self, name: &'static str, source: &str) {
        self.variables.insert(name, self.value(source));
    }

    pub fn entry(&self, name: &str) -> Entry {
        self.ctx.entries().find(|entry| entry.name() == name).expect(name)
    }

    /// The outermost call of `source`, with its arguments evaluated. A number stands for its binary
    /// form where the call reads one.
    pub fn call(&self, source: &str) -> Call {
        let items = items(source);
        let values = items[1..].iter().map(|item| self.value(item));
        let Some(export) = Export::named(items[0]) else {
            return Call::apply(self.entry(items[0]), values.collect());
        };
        let argument = |(role, value): (Role, Number)| match role {
            Role::Handle | Role::Place => Argument::Handle(value),
            Role::Bytes if export.name == "knum_deserialize" => {
                Argument::Bytes(value.serialized().into())
            }
            Role::Text | Role::Bytes => Argument::Bytes(value.text().unwrap().into()),
            _ => Argument::Word(value.to_i64().unwrap()),
        };
        Call::new(export, export.argument_roles().zip(values).map(argument).collect())
    }

    /// The value of `source`. Strings hold no spaces, and `(join ...)` concatenates them.
    pub fn value(&self, source: &str) -> Number {
        let on_text = |function, text: &[u8], more: &[Argument]| {
            let arguments = [&[Argument::Bytes(text.into())], more].concat();
            Call::new(Export::named(function).unwrap(), arguments)
        };
        if let Some(value) = self.variables.get(source) {
            value.clone()
        } else if source.starts_with("(join ") {
            let parts: Vec<_> = items(source)[1..].iter().map(|item| self.value(item)).collect();
            let texts: Vec<_> = parts.iter().map(|part| part.text().unwrap()).collect();
            self.result(&on_text("knum_make_string", &texts.concat(), &[]))
        } else if source.starts_with('(') {
            self.result(&self.call(source))
        } else if source.starts_with('"') {
            self.result(&on_text("knum_make_string", source.trim_matches('"').as_bytes(), &[]))
        } else {
            let read = on_text("knum_from_string", source.as_bytes(), &[Argument::Word(10)]);
            self.result(&read)
        }
    }

    /// Operands are made by R7RS's rules and the default limit, whatever the scope's settings.
    fn result(&self, call: &Call) -> Number {
        let mut outcome = call.run(&Settings::of(Dialect::R7rs).context(), Trial::default());
        assert_eq!(outcome.status, 0, "{call:?}");
        outcome.handles.swap_remove(0)
    }
}
