;;; A module for Guile that holds the r7rs-large dialect's own entries, called through the FFI, and
;;; the nine procedures of r7rs-large.scm. KNUM_LIBRARY is the shared library's path. Numbers cross
;;; as text, which is simple and slow.
(define-module (knum r7rs-large)
  #:use-module (rnrs bytevectors)
  #:use-module (system foreign)
  #:declarative? #f)

(define library (dynamic-link (getenv "KNUM_LIBRARY")))
(define-syntax-rule (declare (name result parameter ...) ...)
  (begin
    (define name
      (pointer->procedure result (dynamic-func (symbol->string 'name) library) (list parameter ...)))
    ...))

(declare (knum_dialect_find int '* size_t) (knum_ctx_new '* int32)
         (knum_procedure_count size_t '*) (knum_procedure_at '* '* size_t)
         (knum_procedure_is_own int '* '*) (knum_procedure_name '* '*)
         (knum_procedure_result int '*) (knum_procedure_result_count int '*)
         (knum_apply int32 '* '* '* size_t '*) (knum_status_message '* int32)
         (knum_from_string uint64 '* '* size_t uint32) (knum_make_string uint64 '* size_t)
         (knum_from_bool uint64 int) (knum_object uint64) (knum_to_bool int uint64)
         (knum_string_text int32 uint64 '* '*) (knum_to_string int32 '* uint64 uint32 '*)
         (knum_string_free void '*) (knum_release void uint64))
(define KNUM_RESULT_CONSTANT 6)

(define (with-text text receive)
  (receive (string->pointer text "UTF-8") (string-utf8-length text)))

(define ctx (knum_ctx_new (with-text "r7rs-large" knum_dialect_find)))

;; These two run after the entries have replaced Guile's procedures, and so name Guile's in full.
(define (to-handle x)
  (cond (((@ (guile) number?) x)
         (with-text ((@ (guile) number->string) x)
                    (lambda (text len) (knum_from_string ctx text len 10))))
        ((string? x) (with-text x knum_make_string))
        ((boolean? x) (knum_from_bool (if x 1 0)))
        (else (knum_object))))

(define (from-handle x)
  (let* ((out (bytevector->pointer (make-bytevector (sizeof '*))))
         (text (lambda () (pointer->string (dereference-pointer out))))
         (value (cond ((memv (knum_to_bool x) '(0 1)) (eqv? (knum_to_bool x) 1))
                      ((eqv? (knum_string_text x out %null-pointer) 0) (text))
                      (else (knum_to_string ctx x 10 out)
                            (let ((number ((@ (guile) string->number) (text))))
                              (knum_string_free (dereference-pointer out))
                              number)))))
    (knum_release x)
    value))

(define (to-procedure name entry)
  (lambda args
    (let* ((handles (list->u64vector (map to-handle args)))
           (results (make-u64vector (knum_procedure_result_count entry)))
           (status (knum_apply ctx entry (bytevector->pointer handles) (length args)
                               (bytevector->pointer results))))
      (for-each knum_release (u64vector->list handles))
      (unless (eqv? status 0) (error (pointer->string (knum_status_message status)) name args))
      (apply values (map from-handle (u64vector->list results))))))

(define (bind! entry)
  (let* ((name (string->symbol (pointer->string (knum_procedure_name entry))))
         (procedure (to-procedure name entry))
         (is-constant (eqv? (knum_procedure_result entry) KNUM_RESULT_CONSTANT)))
    (module-define! (current-module) name (if is-constant (procedure) procedure))
    (module-replace! (current-module) (list name))))

(for-each bind!
          (filter (lambda (entry) (eqv? (knum_procedure_is_own ctx entry) 1))
                  (map (lambda (index) (knum_procedure_at ctx index))
                       (iota (knum_procedure_count ctx)))))

(include "r7rs-large.scm")
(export bits->list list->bits bits->vector vector->bits bitwise-fold bitwise-for-each
        bitwise-unfold make-bitwise-generator make-fllog-base)
