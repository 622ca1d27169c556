//! knum-calc as a user meets it, and the README's example.

#[path = "support/c.rs"]
mod c;

use num_bigint::BigInt;
use num_rational::BigRational;
use std::fs;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
#[cfg(unix)]
use std::process::Command;
use std::process::Stdio;
use std::sync::OnceLock;

fn calc() -> &'static Path {
    static PROGRAM: OnceLock<PathBuf> = OnceLock::new();
    PROGRAM.get_or_init(|| c::link("knum-calc", &c::files("examples/calc", "c")))
}

/// Both outputs in the order written, and the exit code.
fn run(args: &[&str], input: &[u8]) -> (String, i32) {
    let (mut reader, writer) = std::io::pipe().unwrap();
    let mut command = c::wrapped(calc());
    command.args(args).stdin(Stdio::piped()).stdout(writer.try_clone().unwrap()).stderr(writer);
    let mut child = command.spawn().unwrap();
    drop(command);
    // A run that is refused may be over before its input is written.
    let _ = child.stdin.take().unwrap().write_all(input);
    let mut output = String::new();
    reader.read_to_string(&mut output).unwrap();
    (output, child.wait().unwrap().code().unwrap())
}

fn nested(depth: usize) -> String {
    format!("{}0{}", "(+ 1 ".repeat(depth), ")".repeat(depth))
}

#[track_caller]
fn check(args: &[&str], input: impl AsRef<[u8]>, output: &str, code: i32) {
    assert_eq!(run(args, input.as_ref()), (output.to_owned(), code));
}

#[test]
fn the_tour_prints_the_right_answers() {
    let factorial: BigInt = (1..=100).map(BigInt::from).product();
    let harmonic: BigRational = (1..=30).map(|k| BigRational::new(1.into(), k.into())).sum();
    let (n, d) = (BigInt::from(10).pow(40), BigInt::from(7).pow(23));
    let quotient = (&n + &d / 2) / &d;
    let expected = format!(
        "{factorial}\n{harmonic}\n{}\n{quotient} {}\n\"{:b}/111\"\n\"{:x}\"\n-255/16\n",
        9304682830147.0 / 2329089562800.0,
        &n - &quotient * &d,
        1000,
        BigInt::from(3).pow(100),
    );
    check(&["examples/calc/tour.scm"], "", &expected, 0);
}

/// Rump's polynomial is -54767/66192, and doubles get not even its size.
#[test]
fn bounds_reveal_the_error_in_rumps_polynomial() {
    let (output, code) = run(&["--dialect", "kernel", "examples/calc/rump.k"], b"");
    let [exact, nearest, wrong, bounds] = output.lines().collect::<Vec<_>>()[..] else {
        panic!("{output}")
    };
    let truth = -54767.0 / 66192.0;
    assert_eq!((exact, nearest.parse(), code), ("-54767/66192", Ok(truth), 0));
    let (lower, upper) = bounds.trim_matches(['(', ')']).split_once(' ').unwrap();
    let [wrong, lower, upper] = [wrong, lower, upper].map(|text| text.parse::<f64>().unwrap());
    assert!((wrong - truth).abs() > 1.0 && [truth, wrong].iter().all(|&x| lower < x && x < upper));
}

#[test]
fn errors_come_in_order_with_their_place() {
    let expected = "1\nerror: <stdin>:3: /: argument 2: division by zero\n\
        error: <stdin>:4: frob: unknown procedure; (names) lists what there is\n\
        error: <stdin>:4: x: unbound variable; set it with (define x VALUE), or see (help)\n\
        error: <stdin>:5: 12x: invalid number syntax at offset 2\nerror: <stdin>:5: unexpected )\n\
        error: <stdin>:6: +: expected one value, not 2\n2\nerror: <stdin>:8: the list is never closed\n";
    check(&[], "1\n(+ 1\n (/ 1 0))\n(frob) x\n12x )\n(+ (floor/ 1 2))\n2\n(+ 1\n", expected, 1);
}

#[test]
fn inputs_share_their_definitions() {
    let args = ["-e", "(define x 7)", "-", "--dialect=t", "-e", "(DIV (- X) 2) y"];
    check(&args, "(define y \"a\\\"b\") #t (floor/ x 2)", "#t\n3 1\n-3\n\"a\\\"b\"\n", 0);
    let refusals = "error: <stdin>:1: define: 1/0 is not a name\nerror: <stdin>:1: -pi: unbound variable; \
        to negate, write (- pi)\n#f\n";
    check(&[], "(define 1/0 3) -pi (number? (quote a))", refusals, 1);
    let missing = "error: no-such-file: No such file or directory\n1\n";
    check(&["no-such-file", "-e", "1"], "", missing, 1);
    let cause = if cfg!(windows) { "Permission denied" } else { "Is a directory" };
    check(&["examples"], "", &format!("error: examples: {cause}\n"), 1);
}

#[test]
fn bad_options_run_nothing() {
    for (args, complaint) in [
        (&["-e", "1", "--dialect", "cobol"][..], "cobol: unknown dialect"),
        (&["-e"], "-e: needs a value"),
        (&["--frob"], "--frob: unknown option"),
    ] {
        let (output, code) = run(args, b"");
        assert!(output.starts_with(&format!("error: {complaint}\nusage: ")), "{output}");
        assert_eq!(code, 2);
    }
}

#[test]
fn mistakes_get_a_hint() {
    let prefix = |call: &str| format!("the operator comes first, in brackets: {call}");
    let examples = [
        ("1 + 2", prefix("(+ X Y)")),
        ("2 ^ 10", prefix("(expt X Y)")),
        ("1+2", prefix("(+ 1 2)")),
        ("1/2-1/3", prefix("(- 1/2 1/3)")),
        ("1/2/3", prefix("(/ 1/2 3)")),
        ("2**10", prefix("(expt 2 10)")),
        ("total*pi", prefix("(* total pi)")),
        ("(1 + 2)", prefix("(+ 1 2)")),
        ("(pi × 2)", prefix("(* pi 2)")),
        ("((+ 1 2) % 3)", prefix("(modulo X 3)")),
        ("1+2*3", "each operator comes first, in brackets: (+ 1 (* 2 3))".into()),
        ("sqrt(2)", "call it inside brackets: (sqrt X)".into()),
        ("atan 2", "call it inside brackets: (atan X [Y])".into()),
        ("(total)", "brackets are only for calls, such as (sqrt 2)".into()),
        ("(sqr 2)", "try sqrt".into()),
        ("(SQTR 2)", "try sqrt".into()),
        ("(ceil 2)", "try ceiling".into()),
        ("(exact->inxat 2)", "try exact->inexact".into()),
        ("(flsn 2)", "try flsgn or flsin".into()),
        ("(fxmix 2)", "try fxmax or fxmin".into()),
        ("(pow 2 3)", "try expt".into()),
        ("(^ 2 3)", "try expt".into()),
        ("(+ 1 totl)", "try total".into()),
        ("(totl 1)", "(names) lists what there is".into()),
        ("hlep", "try help".into()),
        ("help sqr", "try sqrt".into()),
        ("(+ 1 (quit))", "write (quit) on its own".into()),
        ("y=5", "to set a variable, write (define y 5)".into()),
        ("(+ 1, 2)", "no commas: write 1000.5, and spaces between arguments".into()),
        ("[+ 1 2]", "only round brackets make a call: (+ 1 2)".into()),
        ("\x1b[32m1", "remove the terminal's colour codes".into()),
        ("0x1f", "write #x in place of 0x".into()),
        ("(display 1)", "every value is printed, so write the expression alone".into()),
        ("1/0", String::new()),
    ];
    let inputs: Vec<_> = examples.iter().map(|(input, _)| *input).collect();
    let (output, code) = run(&["-e", "(define total 1)", "-"], inputs.join("\n").as_bytes());
    for (index, (input, expected)) in examples.iter().enumerate() {
        let place = format!("error: <stdin>:{}: ", index + 1);
        let error = output.lines().find(|line| line.starts_with(&place)).expect(input);
        assert_eq!(error.split_once("; ").map_or("", |parts| parts.1), expected, "{input}");
    }
    assert_eq!(code, 1);
}

#[test]
fn long_and_cyclic_mistakes_stay_one_line() {
    for input in
        ["a".repeat(5000), format!("({0} + {0})", "9".repeat(5000)), "#0=(+1 + . #0#)".into()]
    {
        let (output, code) = run(&[], input.as_bytes());
        assert!(output.starts_with("error: ") && output.len() < 300, "{output}");
        assert_eq!((output.lines().count(), code), (1, 1));
    }
}

#[test]
fn an_expression_without_its_option_gets_a_hint() {
    let advice = "No such file or directory; an expression goes after -e, in quotes: -e '(+ 1 2)'";
    check(&["(+ 1\n2)"], "", &format!("error: (+ 1?2): {advice}\n"), 1);
    for args in [["1", "+", "2"], ["sqrt", "sqrt(2)", "1/3"]] {
        check(&args, "", &args.map(|word| format!("error: {word}: {advice}\n")).concat(), 1);
    }
    check(&["2024.scm"], "", "error: 2024.scm: No such file or directory\n", 1);
    let (output, code) = run(&["-5"], b"");
    assert!(output.starts_with("error: -5: unknown option; a negative number goes after -e"));
    assert_eq!(code, 2);
}

#[test]
fn a_file_with_an_odd_name_is_a_file() {
    let names = ["(+ 1 2)", "help", "1", "+"];
    for name in names {
        fs::write(c::scratch().join(name), "7").unwrap();
    }
    let printed = c::succeed(c::wrapped(calc()).args(names).current_dir(c::scratch()));
    assert_eq!(printed, "7\n".repeat(names.len()));
}

#[test]
fn the_examples_in_the_help_are_right() {
    let (overview, code) = run(&[], b"help");
    assert_eq!(code, 0);
    check(&["-e", "(HELP)"], "", &overview, 0);
    for row in overview.lines().filter(|row| row.starts_with("  (") && !row.contains("define")) {
        let (expression, rest) = row.rsplit_once(") ").unwrap();
        let answer = rest.trim().split(',').next().unwrap();
        check(&[], format!("{expression})"), &format!("{answer}\n"), 0);
    }
    let manual = run(&["--help"], b"").0;
    let example = manual.lines().find(|row| row.contains("'  ") && row.contains("prints")).unwrap();
    let answer = example.rsplit(' ').next().unwrap();
    check(&["-e", example.split('\'').nth(1).unwrap()], "", &format!("{answer}\n"), 0);
}

#[test]
fn help_says_how_to_call_a_name() {
    let atan = "(atan X [Y]) takes 1 or 2 arguments and gives a number; in C, knum_atan\n  \
        (atan z): The inverse tangent of z. (atan y x): The angle of the point (x, y), from -pi to pi.\n  \
        (atan 1) => 0.7853981633974483\n";
    let ways = "help atan\n(help ATAN)\n(help 'atan)\n(help \"atan\")\nhelp(atan) ; why not\n";
    check(&[], ways, &atan.repeat(5), 0);
    let expected = "(max X ...) takes 1 or more arguments and gives a number; in C, knum_max_n\n  \
        (max x others ...): The greatest of the reals.\n  (max 3 1/2 4) => 4\n\
        pi is a constant; in C, knum_pi\n  pi: Pi, at the context's precision.\n  pi => 3.141592653589793\n\
        pi is a variable\n(define NAME EXPR) sets a variable\n\
        error: <stdin>:5: help: takes at most one word\n";
    check(&[], "help max\nhelp pi\n(define pi 3) help pi\nhelp define\nhelp a b", expected, 1);
}

#[test]
fn help_says_where_the_c_function_differs() {
    for (dialect, name, in_c) in [
        ("t", "ATAN2", "knum_atan2 with the arguments in the other order: Y, X"),
        ("r7rs", "atan2", "knum_atan2 with the arguments in the other order: Y, X"),
        ("t", "decrement", "knum_sub1 for the value, or knum_decrement to update a place"),
        ("r6rs", "no-nans-violation?", "knum_status_of compared with KNUM_ERR_NO_NANS"),
        ("r7rs", "string->number", "knum_from_string, for which bad text is KNUM_ERR_SYNTAX"),
        ("r7rs", "equal?", "knum_eqv, for two numbers only"),
        ("t", "equal?", "knum_eq_n"),
        ("kernel", "with-strict-arithmetic", "knum_ctx_set_strict before and after EXPR"),
    ] {
        let (help, _) = run(&["--dialect", dialect], format!("help {name}").as_bytes());
        assert_eq!(help.lines().next().unwrap().split_once("; in C, ").unwrap().1, in_c);
    }
}

#[test]
fn without_bounds_every_inexact_real_is_a_plain_double() {
    let input = "(equal? (real->inexact 1/2) 0.5) (robust? (with-narrow-arithmetic #t 0.1))";
    check(&["--dialect", "kernel"], input, "#f\n#t\n", 0);
    check(&["--no-bounds", "--dialect", "kernel"], input, "#t\n#f\n", 0);
    check(&["--dialect", "kernel", "-e", input, "--no-bounds"], "", "#t\n#f\n", 0);
}

#[test]
fn results_are_shown_to_places() {
    let input = "2/3 (define x 1/8) x (* x 8) (exact-integer-sqrt 5) 1/3-2i -inf.0 1.5+nan.0i #t";
    let shown = "0.67\n0.12\n1.00\n2.00 1.00\n0.33-2.00i\n-inf.0\n1.50+nan.0i\n#t\n";
    check(&["--places", "2"], input, shown, 0);
    check(
        &["--dialect=kernel", "--places=0"],
        "5/2 #e+infinity #real",
        "2\n#e+infinity\n#real\n",
        0,
    );
    let refusal = "error: <stdin>:1: write: result too large for the size limit\n";
    check(&["--places=999999999"], "1/3", refusal, 1);
    for bad in [&["--places"][..], &["--places", "-1"], &["--places=2f"], &["--places=1000000000"]]
    {
        let (output, code) = run(bad, b"");
        assert!(output.starts_with("error: --places: needs a count") && code == 2, "{output}");
    }
}

/// Pi times 10^`places`, a little too small or too large, by Machin's formula.
fn scaled_pi(places: u32) -> BigInt {
    let atan_of_inverse = |n: i32| {
        let (mut power, mut sum) = (BigInt::from(10).pow(places) / n, BigInt::ZERO);
        for odd in (1..2 * places).step_by(2) {
            sum += &power / odd;
            power /= -n * n;
        }
        sum
    };
    16 * atan_of_inverse(5) - 4 * atan_of_inverse(239)
}

/// The 33rd digit is a zero, and 4999999 follows the 761st.
#[test]
fn digits_of_pi_are_right() {
    for count in [2, 16, 33, 761, 1000] {
        let unit = BigInt::from(10).pow(31);
        let digits = ((scaled_pi(count + 30) + &unit / 2u8) / unit).to_string();
        let expected = format!("3.{}\n", &digits[1..]);
        check(&["--digits", &count.to_string(), "-e", "pi"], "", &expected, 0);
    }
}

/// The digits are mpmath's.
#[test]
fn inexact_results_are_shown_to_digits() {
    for (input, shown) in [
        ("e", "2.7182818284590452354"),
        ("(log 2)", "0.69314718055994530942"),
        ("(exp 1000)", "1.9700711140170469939e+434"),
        ("(exp -100)", "3.7200759760208359630e-44"),
        ("(scale-float 1 (expt 2 51))", "7.3907168743766058733e+677859288149823"),
        ("(make-rectangular pi (- e))", "3.1415926535897932385-2.7182818284590452354i"),
        ("(inexact 1/3)", "0.33333333333333333333"),
        ("(single 1/3)", "0.33333334"),
        ("0.1", "0.1"),
        ("1/3", "1/3"),
        ("(expt 2 100)", "1267650600228229401496703205376"),
        ("-inf.0", "-inf.0"),
        ("+nan.0+1.5i", "+nan.0+1.5i"),
    ] {
        check(&["--digits=20"], input, &format!("{shown}\n"), 0);
    }
    for dialect in ["r7rs-large", "r6rs", "kawa", "lispkit", "kernel", "t"] {
        let shown = "3.1415926535897932385\n1.4142135623730950488\n";
        check(&["--digits", "20", "--dialect", dialect], "pi (sqrt 2)", shown, 0);
    }
    check(&["--digits=3"], "(- (+ 1e15 1) 1e15) 12345.6", "1.0\n1.23e+04\n", 0);
}

#[test]
fn precision_rounding_and_markers_are_set() {
    let pi_in_100_bits = "124451306656115542615260972311 -95\n100\n";
    check(&["--precision", "100"], "(decode-float pi) (precision 0.1)", pi_in_100_bits, 0);
    check(&["--precision=53"], "pi (flonum? pi)", "3.141592653589793\n#t\n", 0);
    check(&["--precision=200", "--digits=5"], "pi (precision pi)", "3.1416\n200\n", 0);
    check(&["--places=1", "--digits=30"], "pi (make-rectangular e pi)", "3.1\n2.7+3.1i\n", 0);

    // With three bits, the integers from 8 to 16 are even.
    let input = "(exact 9.0) (exact 11.0) (exact -9.0) (exact 8.5)";
    for (mode, rounded) in [
        ("half-even", "8 12 -8 8 "),
        ("half-away", "10 12 -10 8 "),
        ("half-toward-zero", "8 10 -8 8 "),
        ("floor", "8 10 -10 8 "),
        ("ceiling", "10 12 -8 10 "),
        ("truncate", "8 10 -8 8 "),
        ("away", "10 12 -10 10 "),
    ] {
        check(&["--precision=3", "--rounding", mode], input, &rounded.replace(' ', "\n"), 0);
    }
    check(&["--digits=5", "--rounding=floor"], "pi (- pi)", "3.1415\n-3.1416\n", 0);
    check(&["--places=0", "--rounding=half-away"], "5/2", "3\n", 0);

    let input = "1.5f0 (precision 1.5f0) (precision 1.5|200)";
    check(&["--dialect=r6rs"], input, "1.5\n53\n53\n", 0);
    check(&["--markers", "--dialect=r6rs"], input, "1.5f0\n24\n200\n", 0);
}

#[test]
fn a_bad_precision_runs_nothing() {
    for (option, complaint, values) in [
        ("--precision", "a count from 2 to 1073741824", ["1", "-5", "1073741825", "1e3"]),
        ("--digits", "a count from 1 to 323228486", ["0", " 5", "323228487", &"9".repeat(30)]),
        ("--rounding", "half-even, half-away, ", ["up", "0", "half", ""]),
    ] {
        let given = values.map(|value| vec!["-e", "1", option, value]);
        for args in given.iter().chain([&vec![option]]) {
            let (output, code) = run(args, b"");
            assert!(output.starts_with(&format!("error: {option}: needs {complaint}")), "{output}");
            assert_eq!(code, 2);
        }
    }
}

#[test]
fn names_are_listed_and_filtered() {
    let roots = "exact-integer-sqrt\nfl-1/sqrt-2\nfl-2/sqrt-pi\nfl-sqrt-10\nfl-sqrt-2\nfl-sqrt-3\n\
        fl-sqrt-5\nflsqrt\nfxsqrt\nsqrt\n";
    check(&["--names", "sqrt"], "1", roots, 0);
    check(&["--names=SQRT", "--dialect", "t"], "1", roots, 0);
    let listed = (roots.replace('\n', " ") + "sqrt2\n").repeat(2);
    check(&[], "(define sqrt2 1) (define sqrt 1) names sqrt\n(names sqrt)", &listed, 0);
    check(&["--names", "zzz"], "", "error: --names: zzz: no name contains it\n", 1);
    assert!(run(&["--names", "->"], b"").0.contains("\nexact->inexact\n"));

    let (all, _) = run(&["--names", "--dialect", "kernel"], b"");
    assert!(["+", "pi", "define", "quit"].iter().all(|name| all.lines().any(|line| line == *name)));
    let questions: String = all.lines().map(|name| format!("help {name}\n")).collect();
    let (answers, code) = run(&["--dialect", "kernel"], questions.as_bytes());
    let first_lines = answers.lines().filter(|line| !line.starts_with("  "));
    assert_eq!((first_lines.count(), code), (all.lines().count(), 0));
}

#[test]
fn quit_skips_the_rest_and_keeps_the_status() {
    for command in ["quit", "(quit)", "exit", "(EXIT)", "exit()"] {
        check(&["-", "-e", "3"], format!("1\n{command}\n2\n"), "1\n", 0);
    }
    check(&[], "(exit 0) 1 quit\n2", "error: <stdin>:1: exit: takes no arguments\n1\n", 1);
}

#[test]
fn variables_may_have_the_names_of_commands() {
    let definitions = "(define help 1) (define names 2) (define quit 3) (define exit 4)";
    check(
        &["-e", definitions, "-"],
        "help names quit exit (+ help quit) (quit) 5",
        "1\n2\n3\n4\n4\n",
        0,
    );
    check(&["--dialect=t"], "(lset quit 1) QUIT 2", "1\n2\n", 0);
}

#[test]
fn files_are_read_as_people_save_them() {
    let text =
        "; café\n#| a #| nested |# comment |#\n(DEFINE X 1/2)\n#;(ignored 1) \"é𝄞\"\n(Expt X 2) x";
    let utf16 = |mark: &str, encode: fn(u16) -> [u8; 2]| -> Vec<u8> {
        format!("{mark}{}", text.replace('\n', "\r\n")).encode_utf16().flat_map(encode).collect()
    };
    let latin1 = [b"; caf\xe9 \xff\n", text.split_once('\n').unwrap().1.as_bytes()].concat();
    let variants = [
        format!("\u{feff}{text}").into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        latin1,
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
    ];
    for input in variants {
        check(&[], input, "\"é𝄞\"\n1/4\nerror: <stdin>:5: x: unbound variable; try X\n", 1);
    }
    let message = "error: <stdin>: UTF-32 is not supported; save it as UTF-8\n";
    check(&[], b"\xff\xfe\0\0\x31\0\0\0", message, 1);
}

#[test]
fn deep_nesting_is_refused_and_the_next_expression_runs() {
    let refusal = "error: <stdin>:1: nested deeper than 1000 levels\n5\n";
    check(&[], nested(1000), "1000\n", 0);
    let prefixed = |prefix: &str| format!("{}1", prefix.repeat(5000));
    for input in
        [nested(1001), nested(100_000), "#0=(+ 1 #0#)".into(), prefixed("'"), prefixed("#0=")]
    {
        check(&[], input + " 5", refusal, 1);
    }
}

#[test]
#[cfg(unix)]
fn a_small_stack_lowers_the_depth() {
    let script = r#"ulimit -s 256; "$0" -e "$1" -e "$2" 2>&1 || true"#;
    let mut small_stack = Command::new("sh");
    small_stack.args(["-c", script]).arg(calc()).args([nested(256), nested(1000)]);
    let expected = "256\nerror: <command line>:1: nested deeper than 256 levels\n";
    assert_eq!(c::succeed(&mut small_stack), expected);
}

#[test]
#[cfg(unix)]
fn ctrl_c_cancels_one_expression() {
    use std::io::{BufRead, BufReader};
    use std::time::Duration;

    let mut command = Command::new(calc());
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut input, mut output) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
    // The power takes seconds and printing it far longer, so the signal cannot come too late.
    input.write_all(b"1\n(expt 3 600000000)\n(+ 1 1)\n").unwrap();
    drop(input);
    let mut printed = String::new();
    output.read_line(&mut printed).unwrap();
    std::thread::sleep(Duration::from_millis(300));
    c::succeed(Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]));
    output.read_to_string(&mut printed).unwrap();
    let finished = child.wait_with_output().unwrap();
    assert_eq!((printed.as_str(), finished.status.code()), ("1\n2\n", Some(1)));
    assert!(String::from_utf8(finished.stderr).unwrap().ends_with(": interrupted\n"));
}

#[test]
fn the_readme_example_prints_what_it_says() {
    let readme = fs::read_to_string(c::root().join("README.md")).unwrap();
    let source = readme.split("```c\n").nth(1).unwrap().split("```").next().unwrap();
    let path = c::scratch().join("readme.c");
    fs::write(&path, source).unwrap();
    let expected = (3u128 * (1 << 70) + 1).to_string() + "/3";
    assert!(source.contains(&expected));
    let printed = c::succeed(&mut c::wrapped(&c::link("readme", &[path])));
    assert_eq!(printed.lines().collect::<Vec<_>>(), [expected]);
}
