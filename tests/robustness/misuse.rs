//! Each export, in a call that works, with one parameter spoilt at a time.

use crate::harness::*;
use knum::{Dialect, Status};

const ORDINARY: &[&str] = &["1", "2", "1.5", "\"text\"", "(knum_from_bool 1)", "(expt 2 70)"];

/// Pointers for which the header allows NULL.
const OPTIONAL: &[(&str, &str)] = &[
    ("knum_error_message", "procedure"),
    ("knum_error_message", "length"),
    ("knum_format", "length"),
    ("knum_format_number", "length"),
    ("knum_read_number", "consumed"),
    ("knum_to_digits", "length"),
    ("knum_serialize", "length"),
    ("knum_string_text", "len"),
];

/// Runs `test` on a call of each export that succeeds, in R7RS.
fn for_each_export(test: impl Fn(&mut Inspector, &Context, &Call) + Sync) {
    inspect_with_each_allocator(|inspector, hosted| {
        let pool = Pool::new(ORDINARY, 1000);
        let ctx = Settings::of(Dialect::R7rs).hosted(hosted).context();
        for export in EXPORTS.iter().filter(|export| export.name != "knum_make_error") {
            let has_items = |call: &Call| call.argument_count() > 0 || call.arguments.is_empty();
            let works =
                |call: &Call| has_items(call) && call.run(&ctx, Trial::default()).status == 0;
            let call = pool.export_calls(export).find(works).expect(export.name);
            test(inspector, &ctx, &call);
        }
    });
}

fn indices(call: &Call, wanted: impl Fn(Role) -> bool) -> impl Iterator<Item = usize> {
    (0..call.export.roles.len()).filter(move |&index| wanted(call.export.roles[index]))
}

fn is_pointer(role: Role) -> bool {
    role.is_output() || matches!(role, Role::Handles | Role::Limbs | Role::Text | Role::Bytes)
}

fn is_optional(call: &Call, index: usize) -> bool {
    OPTIONAL.contains(&(call.export.name, &call.export.parameter_names[index]))
}

/// A function that has no way to report a status need only return.
fn expect(
    inspector: &mut Inspector,
    ctx: &Context,
    call: &Call,
    tamper: Option<Tamper>,
    status: Status,
) {
    inspector.check(ctx, call, Trial { tamper, ..Trial::default() }, |outcome| {
        match call.export.returns {
            Returns::Handle | Returns::Status => {
                require(outcome.is(status), "gives another status")
            }
            Returns::Context | Returns::Pointer => require(outcome.status != 0, "is not NULL"),
            _ => Ok(()),
        }
    });
}

#[test]
fn null_is_an_error() {
    for_each_export(|inspector, ctx, call| {
        let required =
            |role| is_pointer(role) || matches!(role, Role::Handle | Role::Taken | Role::Entry);
        for index in indices(call, required) {
            let describes = call.export.parameter_names[index] == "error";
            let status =
                if describes || is_optional(call, index) { Status::Ok } else { Status::Null };
            expect(inspector, ctx, call, Some(Tamper::Set(index, 0)), status);
        }
    });
}

#[test]
fn the_null_context_is_r7rs_and_has_no_settings() {
    for_each_export(|inspector, ctx, call| {
        let name = call.export.name;
        for index in indices(call, |role| role == Role::Context) {
            let tamper = Some(Tamper::Set(index, 0));
            if name.starts_with("knum_ctx_set_") || name == "knum_ctx_seed" {
                expect(inspector, ctx, call, tamper, Status::Null);
                continue;
            }
            let expected = call.run(ctx, Trial::default());
            inspector.check(ctx, call, Trial { tamper, ..Trial::default() }, |outcome| {
                let has_state = name.contains("random") || name == "knum_ctx_last_error";
                let alike = has_state && outcome.status == expected.status;
                require(alike || outcome.agrees_with(&expected), "differs from R7RS")
            });
        }
    });
}

#[test]
fn an_error_handle_passes_through() {
    for_each_export(|inspector, ctx, call| {
        let error = Number::error(Status::Underflow);
        for index in 0..call.arguments.len() {
            let mut call = call.clone();
            match &mut call.arguments[index] {
                Argument::Handle(x) => *x = error.clone(),
                Argument::List(items) => {
                    *items = [&items[1..], std::slice::from_ref(&error)].concat().into()
                }
                _ => continue,
            }
            let describes = call.export.name == "knum_error_message";
            expect(
                inspector,
                ctx,
                &call,
                None,
                if describes { Status::Ok } else { Status::Underflow },
            );
        }
    });
}

#[test]
fn values_out_of_range_are_errors() {
    for_each_export(|inspector, ctx, call| {
        for (index, role) in call.export.roles.iter().enumerate() {
            let (words, status): (&[u64], _) = match role {
                Role::Length => (&[1 << 63, u64::MAX - 7, u64::MAX], Status::Invalid),
                Role::Cycle => (&[4, 1 << 63, u64::MAX], Status::Invalid),
                Role::Radix => (&[0, 1, 37, 266, u32::MAX as u64], Status::Radix),
                Role::Rounding | Role::Wanted => (&[7, 1 << 31], Status::Invalid),
                Role::Syntax => (&[1 << 19, 1 << 31], Status::Invalid),
                Role::Flags => (&[4, 1 << 31], Status::Invalid),
                // A message is never NULL.
                Role::Enum if call.export.name != "knum_status_message" => {
                    (&[6, 1 << 31, (1 << 31) - 1, -1000i32 as u32 as u64], Status::Invalid)
                }
                _ => continue,
            };
            for &word in words {
                expect(inspector, ctx, call, Some(Tamper::Set(index, word)), status);
            }
        }
    });
}

#[test]
fn misaligned_and_overlapping_pointers_are_errors() {
    for_each_export(|inspector, ctx, call| {
        let of_words =
            |role| is_pointer(role) && !matches!(role, Role::Text | Role::Bytes | Role::Buffer);
        for index in indices(call, |role| of_words(role) || role == Role::Style) {
            expect(inspector, ctx, call, Some(Tamper::Misalign(index)), Status::Invalid);
        }
        for output in indices(call, Role::is_output) {
            for other in indices(call, is_pointer).filter(|&other| other != output) {
                // The output's memory is the one that may be written.
                expect(inspector, ctx, call, Some(Tamper::Alias(other, output)), Status::Invalid);
            }
        }
    });
}

#[test]
fn short_buffers_are_errors() {
    for_each_export(|inspector, ctx, call| {
        if call.export.roles.contains(&Role::Buffer) {
            let mut call = call.clone();
            call.arguments[0] = Argument::Handle(i64::MAX.into());
            for buffer_size in 0..8 {
                expect(inspector, ctx, &Call { buffer_size, ..call.clone() }, None, Status::Buffer);
            }
        }
    });
}

#[test]
fn invalid_utf8_is_an_error_or_is_kept_whole() {
    for_each_export(|inspector, ctx, call| {
        let Some(index) = call.export.argument_roles().position(|role| role == Role::Text) else {
            return;
        };
        let takes_any = ["knum_make_string_in", "knum_view_string"].contains(&call.export.name);
        for text in [&b"\xff"[..], b"\xc0\xb1", b"\xed\xa0\x80", b"\xe2\x82", b"#\x80", b"-\xb1"] {
            let mut call = call.clone();
            call.arguments[index] = Argument::Bytes(text.into());
            inspector.check(ctx, &call, Trial::default(), |outcome| {
                if takes_any {
                    return require(outcome.handles[0].text() == Some(text), "loses the text");
                }
                let refusals = [Status::Encoding, Status::Syntax, Status::Invalid];
                require(refusals.into_iter().any(|status| outcome.is(status)), "takes bad text")
            });
        }
    });
}

#[test]
fn a_wrong_argument_count_is_an_error() {
    inspect(|inspector| {
        for ctx in DIALECTS.map(|dialect| Settings::of(dialect).context()) {
            for entry in ctx.entries() {
                let [least, most] = entry.arity();
                for count in (0..8).filter(|count| !(least..=most).contains(count)) {
                    let call = Call::apply(entry, vec![Number::from(1); count].into());
                    expect(inspector, &ctx, &call, None, Status::Arity);
                }
            }
        }
    });
}
