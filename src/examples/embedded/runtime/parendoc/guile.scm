;;; The portable part of Guile's core, so that a plain Guile module needs no Guile.

(define-library (parendoc guile)
  (export 1+ 1- and=> assoc-ref assq-ref assv-ref call-with-input-string call-with-output-string const define*
          (rename define* define*-public) (rename define define-inlinable) (rename define define-public)
          define-syntax-rule datum->syntax eval-when exact->inexact format generate-temporaries identifier? identity
          inexact->exact keyword? lambda* list-head logand logior lognot logxor ash negate quasisyntax
          set-procedure-property! sort string-split syntax syntax->datum syntax-case unsyntax unsyntax-splicing
          with-output-to-string with-syntax)
  (re-export (scheme small) (srfi 8) (srfi 13) (srfi 14)
             (only (srfi 1) append! cons* delete delete! filter iota last-pair reverse!))
  (import (only (scheme base) define syntax-rules) (only (srfi 13) string-index))
  (begin
    (define (identity value) value)
    (define (const value) (lambda arguments value))
    (define (negate test) (lambda arguments (not (apply test arguments))))
    (define (and=> value procedure) (and value (procedure value)))
    (define (assq-ref alist key) (and=> (assq key alist) cdr))
    (define (assv-ref alist key) (and=> (assv key alist) cdr))
    (define (assoc-ref alist key) (and=> (assoc key alist) cdr))
    (define (sort items less?) (if (vector? items) (vector-sort less? items) (list-sort less? items)))
    (define (set-procedure-property! procedure key value) (void))
    (define (call-with-input-string text procedure) (procedure (open-input-string text)))
    (define (call-with-output-string procedure) (call-with-string-output-port procedure))

    (define (string-split text criterion)
      (let split ((start 0))
        (let ((end (string-index text criterion start)))
          (cons (substring text start (or end (string-length text))) (if end (split (+ end 1)) '())))))

    ;; `text` filled in by the runtime's own printer, or #f if it takes more than ~a, ~s, ~% and ~~.
    (define (simply-formatted text arguments)
      (let ((port (open-output-string)))
        (let next ((chars (string->list text)) (arguments arguments))
          (define (directive printed arguments) (put-string port printed) (next (cddr chars) arguments))
          (cond ((null? chars) (and (null? arguments) (get-output-string port)))
                ((not (char=? (car chars) #\~)) (put-char port (car chars)) (next (cdr chars) arguments))
                (else (case (and (pair? (cdr chars)) (char-downcase (cadr chars)))
                        ((#\a) (and (pair? arguments) (directive (displayed (car arguments)) (cdr arguments))))
                        ((#\s) (and (pair? arguments) (directive (written (car arguments)) (cdr arguments))))
                        ((#\%) (directive "\n" arguments))
                        ((#\~) (directive "~" arguments))
                        (else #f)))))))

    ;; Chez's other directives need these values as they are, and would print the rest in Chez's syntax.
    (define (format-argument value)
      (cond ((list? value) (map format-argument value))
            ((or (string? value) (number? value) (char? value) (boolean? value)) value)
            (else (make-printed (written value)))))

    (define (format destination text . arguments)
      (let ((formatted (simply-formatted text arguments)))
        (if formatted
            (#%format destination "~a" formatted)
            (apply #%format destination text (map format-argument arguments)))))

    (define-syntax eval-when (syntax-rules () ((_ situations body ...) (begin body ...))))

    (define-syntax define-syntax-rule
      (syntax-rules () ((_ (name . pattern) template) (define-syntax name (syntax-rules () ((_ . pattern) template))))))

    (define-syntax define*
      (syntax-rules ()
        ((_ (name . formals) body ...) (define name (lambda* formals body ...)))
        ((_ name value) (define name value))))

    ;; The tail of `arguments` that starts with the value of `keyword`, or #f.
    (define (keyword-tail keyword arguments)
      (cond ((or (null? arguments) (null? (cdr arguments))) #f)
            ((not (keyword? (car arguments))) (keyword-tail keyword (cdr arguments)))
            (else (or (keyword-tail keyword (cddr arguments)) (and (eq? (car arguments) keyword) (cdr arguments))))))

    (define (check-leftovers arguments keywords)
      (unless (null? arguments)
        (unless (and (memq (car arguments) keywords) (pair? (cdr arguments)))
          (errorf #f "unexpected argument ~s" (car arguments)))
        (check-leftovers (cddr arguments) keywords)))

    (define-syntax lambda*
      (lambda (form)
        (define (marks? formal name) (eq? (syntax->datum formal) (string->symbol name)))
        (define (leading items) (if (pair? items) (cons (car items) (leading (cdr items))) '()))
        (define (name-of formal) (syntax-case formal () ((name default) #'name) (name #'name)))
        (define (default-of formal) (syntax-case formal () ((name default) #'default) (name #f)))
        (syntax-case form ()
          ((_ formals body ...)
           (let next ((formals #'formals) (mode 'required) (required '()) (bindings '()) (keywords '()) (open? #f))
             (define (finish bindings open?)
               #`(lambda (#,@(reverse required) . more)
                   (let* #,(reverse bindings)
                     #,(if open? #f #`(check-leftovers more '#,(datum->syntax #'more keywords)))
                     (let () body ...))))
             (syntax-case formals ()
               (() (finish bindings open?))
               ((marker name) (marks? #'marker "#:rest") (finish (cons #'(name more) bindings) #t))
               ((formal . rest)
                (let ((name (name-of #'formal)) (default (default-of #'formal)))
                  (cond ((marks? #'formal "#:optional") (next #'rest 'optional required bindings keywords open?))
                        ((marks? #'formal "#:key") (next #'rest 'key required bindings keywords open?))
                        ((marks? #'formal "#:allow-other-keys") (next #'rest mode required bindings keywords #t))
                        ((eq? mode 'required) (next #'rest mode (cons name required) bindings keywords open?))
                        ((eq? mode 'optional)
                         (let ((keys? (memq (string->symbol "#:key") (leading (syntax->datum #'rest)))))
                           (next #'rest mode required
                                 (cons* #'(more (if given? (cdr more) more))
                                        #`(#,name (if given? (car more) #,default))
                                        #`(given? (and (pair? more) #,(if keys? #'(not (keyword? (car more))) #t)))
                                        bindings)
                                 keywords open?)))
                        (else
                         (let ((keyword (string->symbol (#%format "#:~a" (symbol->string (syntax->datum name))))))
                           (next #'rest mode required
                                 (cons #`(#,name (cond ((keyword-tail '#,(datum->syntax name keyword) more) => car)
                                                       (else #,default)))
                                       bindings)
                                 (cons keyword keywords) open?))))))
               (name (finish (cons #'(name more) bindings) #t))))))))))
