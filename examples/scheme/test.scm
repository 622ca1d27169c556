;;; Tests r7rs-large.scm on knum's own entries: guile -l guile.scm test.scm
(use-modules (knum r7rs-large))

(define failures '())

(define-syntax-rule (examples (expression expected) ...)
  (begin
    (let ((actual (catch #t (lambda () expression) (lambda _ 'error))))
      (unless (equal? actual expected)
        (set! failures (cons 'expression failures))
        (format #t "~s gave ~s, not ~s~%" 'expression actual expected)))
    ...))

(define (generated i count)
  (let ((next (make-bitwise-generator i)))
    (map-in-order (lambda (ignored) (next)) (iota count))))

(define (visited i)
  (let ((seen '()))
    (bitwise-for-each (lambda (bit) (set! seen (cons bit seen))) i)
    (reverse seen)))

(define long (expt 3 200))

(examples
 ((bits->list 0) '())
 ((bits->list 11) '(#t #t #f #t))
 ((bits->list 11 2) '(#t #t))
 ((bits->list 11 6) '(#t #t #f #t #f #f))
 ((bits->list 11 0) '())
 ((bits->list -6 5) '(#f #t #f #t #t))
 ((bits->list long) (map (lambda (k) (bit-set? k long)) (iota (integer-length long))))
 ((bits->list 2.0) 'error)
 ((bits->list 11 -1) 'error)
 ((bits->list 11 1 2) 'error)
 ((bits->vector 12) #(#f #f #t #t))
 ((bits->vector 1 3) #(#t #f #f))

 ((list->bits '()) 0)
 ((list->bits '(#f #t #f #t #f)) 10)
 ((list->bits (bits->list long)) long)
 ((apply bits (bits->list long)) long)
 ((list->bits '(#t 1)) 'error)
 ((vector->bits #(#t #f #f #t #t)) 25)

 ((bitwise-fold cons 'seed 0) 'seed)
 ((bitwise-fold cons 'seed -1) 'seed)
 ((bitwise-fold cons '() 12) '(#t #t #f #f))
 ((bitwise-fold cons '() -6) '(#f #t #f))
 ((visited 13) '(#t #f #t #t))
 ((visited 0) '())
 ((bitwise-unfold null? car cdr '(yes #f 0)) 5)
 ((bitwise-unfold (lambda (k) (= k 70)) positive? (lambda (k) (+ k 1)) 0) (- (expt 2 70) 2))
 ((generated 5 5) '(#t #f #t #f #f))
 ((generated -3 5) '(#t #f #t #t #t))

 (((make-fllog-base 10.0) 1000.0) 3.0)
 (((make-fllog-base 4.0) 0.125) -1.5)
 ((map (make-fllog-base 3.0) '(1.0 0.0 -0.0 -9.0 +inf.0 +nan.0))
  '(0.0 -inf.0 -inf.0 +nan.0 +inf.0 +nan.0))
 ((make-fllog-base 1.0) 'error)
 ((make-fllog-base +nan.0) 'error)
 ((make-fllog-base 2) 'error)
 (((make-fllog-base 2.0) 8) 'error))

(exit (null? failures))
