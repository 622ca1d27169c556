;;; The nine procedures of SRFI 144 and SRFI 151 that take or give lists, vectors or procedures, and
;;; so belong to the host. Load or include this file after binding the r7rs-large dialect's entries.
;;;
;;; It needs only (scheme base) and (scheme inexact). Bits travel as binary text, which takes
;;; linear time, where halving a long integer once for each bit would take quadratic time.

(define (bitwise-fold proc seed i)
  (if (not (exact-integer? i)) (error "not an exact integer" i))
  (let* ((marks (if (negative? i) (- -1 i) i))
         (digits (if (zero? marks) "" (number->string marks 2)))
         (set (if (negative? i) #\0 #\1)))
    (do ((k (- (string-length digits) 1) (- k 1))
         (result seed (proc (char=? (string-ref digits k) set) result)))
        ((negative? k) result))))

(define (bitwise-for-each proc i)
  (bitwise-fold (lambda (bit ignored) (proc bit) ignored) #f i))

(define (make-bitwise-generator i)
  (let ((rest (reverse (bitwise-fold cons '() i))))
    (lambda ()
      (if (null? rest)
          (negative? i)
          (let ((bit (car rest)))
            (set! rest (cdr rest))
            bit)))))

(define (bits->list i . len)
  (cond ((null? len) (reverse (bitwise-fold cons '() i)))
        ((and (null? (cdr len)) (exact-integer? (car len)) (>= (car len) 0))
         (do ((next (make-bitwise-generator i))
              (left (car len) (- left 1))
              (bits '() (cons (next) bits)))
             ((zero? left) (reverse bits))))
        (else (error "not a length" len))))

(define (bits->vector i . len)
  (list->vector (apply bits->list i len)))

(define (bitwise-unfold stop? mapper successor seed)
  (let loop ((state seed) (digits '()))
    (if (stop? state)
        (string->number (list->string (cons #\0 digits)) 2)
        (let ((digit (if (mapper state) #\1 #\0)))
          (loop (successor state) (cons digit digits))))))

(define (list->bits booleans)
  (define (first-bit rest)
    (if (boolean? (car rest)) (car rest) (error "not a boolean" (car rest))))
  (bitwise-unfold null? first-bit cdr booleans))

(define (vector->bits booleans)
  (list->bits (vector->list booleans)))

;; knum rounds a logarithm to a base once, which a quotient of two logarithms would not.
(define (make-fllog-base base)
  (define (checked x)
    (if (and (real? x) (inexact? x)) x (error "not a flonum" x)))
  (if (not (> (checked base) 1)) (error "the base must be above 1" base))
  (lambda (x)
    (if (negative? (checked x)) +nan.0 (log (abs x) base))))
