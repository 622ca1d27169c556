; A short tour of knum. Run it with `make run`.

; 100!
(* 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34
   35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65
   66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96
   97 98 99 100)

; The harmonic sum to 30, as a ratio and as the nearest double
(define harmonic
  (+ 1 1/2 1/3 1/4 1/5 1/6 1/7 1/8 1/9 1/10 1/11 1/12 1/13 1/14 1/15 1/16 1/17 1/18 1/19 1/20 1/21
   1/22 1/23 1/24 1/25 1/26 1/27 1/28 1/29 1/30))
harmonic
(inexact harmonic)

; A quotient and a remainder centred on zero
(div0-and-mod0 (expt 10 40) (expt 7 23))

; Text in radix 2 and 16
(number->string 1000/7 2)
(number->string (expt 3 100) 16)
#x-ff/10
