;;; The syntax in which R7RS differs from Chez.

(define-syntax syntax-error
  (lambda (form)
    (syntax-case form ()
      ((_ message irritant ...)
       (raise (condition (make-error)
                         (make-message-condition (datum message))
                         (make-irritants-condition (datum (irritant ...)))))))))

(define-syntax syntax-rules
  (lambda (form)
    (define (translate . arguments) (apply (library-value '(parendoc syntax-rules) 'translate-rules) arguments))
    (define (special? name) (memq (syntax->datum name) '(_ ...)))
    (syntax-case form ()
      ((_ ellipsis (literal ...) rule ...) (identifier? #'ellipsis) (translate #'ellipsis #'(literal ...) #'(rule ...)))
      ((_ (literal ...) rule ...) (exists special? #'(literal ...)) (translate #f #'(literal ...) #'(rule ...)))
      ((_ . operands) #'(chez:syntax-rules . operands)))))

(define-syntax let-syntax
  (chez:syntax-rules () ((_ bindings body ...) (chez:let-syntax bindings (let () body ...)))))

(define-syntax letrec-syntax
  (chez:syntax-rules () ((_ bindings body ...) (chez:letrec-syntax bindings (let () body ...)))))

(define-syntax case
  (lambda (form)
    (define (translate clause)
      (syntax-case clause (else =>)
        ((else => receiver) #'(else (receiver key)))
        ((else body ...) clause)
        (((datum ...) => receiver) #'((memv key '(datum ...)) (receiver key)))
        (((datum ...) body ...) #'((memv key '(datum ...)) (void) body ...))))
    (syntax-case form ()
      ((_ expression clause ...) #`(let ((key expression)) (cond #,@(#%map translate #'(clause ...))))))))

(define-syntax cond-expand
  (lambda (form)
    (define (holds? requirement)
      (if (pair? requirement)
          (record-case requirement
            ((and) parts (for-all holds? parts))
            ((or) parts (exists holds? parts))
            ((not) (part) (not (holds? part)))
            ((library) (name) (library-exists? name))
            (else #f))
          (or (eq? requirement 'else) (memq requirement feature-names))))
    (syntax-case form ()
      ((_) #'(begin))
      ((_ (requirement body ...) clause ...)
       (if (holds? (datum requirement)) #'(begin body ...) #'(cond-expand clause ...))))))

;; The host inlines every include that it can see and reach.
(define-syntax include (chez:syntax-rules () ((_ name ...) (syntax-error "cannot include" name ...))))
(alias include-ci include)

(define-syntax define-record-type
  (lambda (form)
    (syntax-case form ()
      ((_ type constructor predicate field ...)
       (let* ((fields (#%map (lambda (field) (or (syntax->list field) (list field))) #'(field ...)))
              (names (#%map car fields)))
         (define (constructor-definition name parameters)
           (define (argument field)
             (or (find (lambda (parameter) (bound-identifier=? parameter field)) parameters) #f))
           (#%for-each (lambda (parameter)
                         (unless (exists (lambda (field) (bound-identifier=? parameter field)) names)
                           (syntax-violation 'define-record-type "no such field" form parameter)))
                       parameters)
           #`(define #,name
               (let ((make (record-constructor descriptor)))
                 (lambda #,parameters (make #,@(#%map argument names))))))
         (define (field-definitions field index)
           (#%map (lambda (name make) #`(define #,name (#,make descriptor #,index)))
                  (cdr field)
                  (list-head (list #'record-accessor #'record-mutator) (length (cdr field)))))
         #`(begin
             (define descriptor
               (make-record-type-descriptor
                'type #f #f #f #f '#,(list->vector (#%map (lambda (name) #`(mutable #,name)) names))))
             (define type descriptor)
             #,@(syntax-case #'constructor ()
                  (#f '())
                  ((name parameter ...) (list (constructor-definition #'name #'(parameter ...))))
                  (name (list (constructor-definition #'name names))))
             #,@(if (datum predicate) #'((define predicate (record-predicate descriptor))) '())
             #,@(apply append (#%map field-definitions fields (enumerate fields)))))))))

;; Chez converts a parameter's value again when it restores it. So a parameter with a converter wraps a plain one.
(define converted-parameters (make-ephemeron-eq-hashtable))

(define/optional (make-parameter value (convert #f))
  (if convert
      (let* ((plain (#%make-parameter (convert value)))
             (parameter (case-lambda (() (plain)) ((value) (plain (convert value))))))
        (eq-hashtable-set! converted-parameters parameter (cons plain convert))
        parameter)
      (#%make-parameter value)))

(define (call-with-parameters parameters given thunk)
  (let* ((parts (#%map (lambda (parameter) (eq-hashtable-ref converted-parameters parameter (cons parameter values)))
                       parameters))
         (others (#%map (lambda (part value) ((cdr part) value)) parts given)))
    (define (swap!)
      (let ((current (#%map (lambda (part) ((car part))) parts)))
        (#%for-each (lambda (part value) ((car part) value)) parts others)
        (set! others current)))
    (dynamic-wind swap! thunk swap!)))

(define-syntax parameterize
  (chez:syntax-rules ()
    ((_ ((parameter value) ...) body ...)
     (call-with-parameters (list parameter ...) (list value ...) (lambda () body ...)))))
