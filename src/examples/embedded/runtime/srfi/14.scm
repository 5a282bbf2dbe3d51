;;; Character sets, over all of Unicode. Sets never change: the linear-update procedures are the pure ones.

(define-library (srfi 14)
  (export char-set? char-set= char-set<= char-set-hash char-set-cursor char-set-ref char-set-cursor-next
          end-of-char-set? char-set-fold char-set-unfold (rename char-set-unfold char-set-unfold!) char-set-for-each
          char-set-map char-set-copy char-set list->char-set string->char-set (rename list->char-set list->char-set!)
          (rename string->char-set string->char-set!) char-set-filter ucs-range->char-set
          (rename char-set-filter char-set-filter!) (rename ucs-range->char-set ucs-range->char-set!) ->char-set
          char-set->list char-set->string char-set-size char-set-count char-set-contains? char-set-every char-set-any
          char-set-adjoin char-set-delete (rename char-set-adjoin char-set-adjoin!)
          (rename char-set-delete char-set-delete!) char-set-complement char-set-union char-set-intersection
          (rename char-set-complement char-set-complement!) (rename char-set-union char-set-union!)
          (rename char-set-intersection char-set-intersection!) char-set-difference char-set-xor
          char-set-diff+intersection (rename char-set-difference char-set-difference!)
          (rename char-set-xor char-set-xor!) (rename char-set-diff+intersection char-set-diff+intersection!)
          char-set:lower-case char-set:upper-case char-set:title-case char-set:letter char-set:digit
          char-set:letter+digit char-set:graphic char-set:printing char-set:whitespace char-set:iso-control
          char-set:punctuation char-set:symbol char-set:hex-digit char-set:blank char-set:ascii char-set:empty
          char-set:full)
  (begin
    ;; `edges` is a promise of the ascending codes at which membership flips. The standard sets need a scan of Unicode
    ;; for it, which a set that is only tested never pays.
    (define type (make-record-type-descriptor 'char-set #f #f #f #t '#((immutable test) (immutable edges))))
    (define make-set (record-constructor type))
    (define char-set? (record-predicate type))
    (define set-test (record-accessor type 0))
    (define set-edges (record-accessor type 1))

    (define (edges set) (force (set-edges set)))
    (define (char-set-contains? set char) ((set-test set) char))

    (define (edges->set edges)
      (make-set (lambda (char)
                  (let next ((edges edges) (inside? #f))
                    (if (or (null? edges) (< (char->integer char) (car edges)))
                        inside?
                        (next (cdr edges) (not inside?)))))
                (delay edges)))

    ;; Planes 4 to 13 are unassigned, and 15 and 16 private: no standard set has a character there.
    (define (predicate->set test)
      (define (scan start end)
        (let next ((code start) (inside? #f))
          (cond ((= code end) (if inside? (list code) '()))
                ((eq? inside? (test (integer->char code))) (next (+ code 1) inside?))
                (else (cons code (next (+ code 1) (not inside?)))))))
      (make-set test (delay (append (scan 0 #xd800) (scan #xe000 #x40000) (scan #xe0000 #xe1000)))))

    (define (merge-edges keep? a b)
      (let next ((a a) (b b) (in-a? #f) (in-b? #f))
        (if (and (null? a) (null? b))
            '()
            (let* ((code (cond ((null? a) (car b)) ((null? b) (car a)) (else (min (car a) (car b)))))
                   (flip-a? (and (pair? a) (= code (car a))))
                   (flip-b? (and (pair? b) (= code (car b))))
                   (now-a? (differ? in-a? flip-a?))
                   (now-b? (differ? in-b? flip-b?))
                   (rest (next (if flip-a? (cdr a) a) (if flip-b? (cdr b) b) now-a? now-b?)))
              (if (differ? (keep? in-a? in-b?) (keep? now-a? now-b?)) (cons code rest) rest)))))

    (define (differ? a b) (not (eq? a b)))

    (define (combine keep? set others)
      (fold-left (lambda (a b)
                   (make-set (lambda (char) (keep? (char-set-contains? a char) (char-set-contains? b char)))
                             (delay (merge-edges keep? (edges a) (edges b)))))
                 set
                 others))

    (define char-set:empty (edges->set '()))
    (define char-set:full (edges->set '(0 #xd800 #xe000 #x110000)))
    (define (char-set-union . sets) (combine (lambda (a b) (or a b)) char-set:empty sets))
    (define (char-set-intersection . sets) (combine (lambda (a b) (and a b)) char-set:full sets))
    (define (char-set-xor . sets) (combine differ? char-set:empty sets))
    (define (char-set-difference set . sets) (combine (lambda (a b) (and a (not b))) set sets))
    (define (char-set-complement set) (char-set-difference char-set:full set))
    (define (char-set-adjoin set . chars) (list->char-set chars set))
    (define (char-set-delete set . chars) (char-set-difference set (list->char-set chars)))

    (define (char-set-diff+intersection set . sets)
      (values (apply char-set-difference set sets) (char-set-intersection set (apply char-set-union sets))))

    (define (neighbours? related? sets)
      (or (null? sets) (null? (cdr sets)) (and (related? (car sets) (cadr sets)) (neighbours? related? (cdr sets)))))

    (define (char-set= . sets) (neighbours? (lambda (a b) (equal? (edges a) (edges b))) sets))
    (define (char-set<= . sets) (neighbours? (lambda (a b) (null? (edges (char-set-difference a b)))) sets))

    (define/optional (char-set-hash set (bound 0))
      (let ((bound (if (zero? bound) (expt 2 29) bound)))
        (fold-left (lambda (hash code) (modulo (+ (* hash 37) code) bound)) 0 (edges set))))

    ;; A cursor is the edges that remain, of which the first is the current character's code.
    (define (char-set-cursor set) (edges set))
    (define end-of-char-set? null?)
    (define (char-set-ref set cursor) (integer->char (car cursor)))

    (define (char-set-cursor-next set cursor)
      (if (= (+ (car cursor) 1) (cadr cursor)) (cddr cursor) (cons (+ (car cursor) 1) (cdr cursor))))

    (define (char-set-fold combine seed set)
      (do ((cursor (edges set) (char-set-cursor-next set cursor))
           (seed seed (combine (char-set-ref set cursor) seed)))
          ((null? cursor) seed)))

    (define (char-set->list set) (reverse (char-set-fold cons '() set)))
    (define (char-set->string set) (list->string (char-set->list set)))
    (define (char-set-for-each procedure set) (for-each procedure (char-set->list set)))
    (define (char-set-map procedure set) (list->char-set (map procedure (char-set->list set))))
    (define (char-set-count wanted? set) (length (filter wanted? (char-set->list set))))
    (define (char-set-every wanted? set) (for-all wanted? (char-set->list set)))
    (define (char-set-any wanted? set) (exists wanted? (char-set->list set)))
    (define (char-set-size set) (abs (fold-right - 0 (edges set))))
    (define (char-set-copy set) (make-set (set-test set) (set-edges set)))

    (define/optional (list->char-set chars (base char-set:empty))
      (define (add code edges)
        (cond ((or (null? edges) (< (+ code 1) (car edges))) (cons* code (+ code 1) edges))
              (else (cons code (cdr edges)))))
      (char-set-union base (edges->set (fold-right add '() (sort < (map char->integer chars))))))

    (define (char-set . chars) (list->char-set chars))
    (define (string->char-set text . base) (apply list->char-set (string->list text) base))
    (define (char-set-filter keep? set . base) (apply list->char-set (filter keep? (char-set->list set)) base))

    (define (char-set-unfold stop? make next seed . base)
      (do ((seed seed (next seed)) (chars '() (cons (make seed) chars)))
          ((stop? seed) (apply list->char-set chars base))))

    (define/optional (ucs-range->char-set start end (strict? #f) (base char-set:empty))
      (when (and strict? (> end #x110000)) (errorf 'ucs-range->char-set "~s is beyond Unicode" end))
      (char-set-union base (char-set-intersection (edges->set (if (< start end) (list start end) '())))))

    (define (->char-set value)
      (cond ((char-set? value) value) ((char? value) (char-set value)) (else (string->char-set value))))

    (define (categories . names)
      (predicate->set (lambda (char) (and (memq (char-general-category char) names) #t))))

    (define char-set:lower-case (predicate->set char-lower-case?))
    (define char-set:upper-case (predicate->set char-upper-case?))
    (define char-set:title-case (predicate->set char-title-case?))
    (define char-set:letter (predicate->set char-alphabetic?))
    (define char-set:whitespace (predicate->set char-whitespace?))
    (define char-set:digit (categories 'Nd))
    (define char-set:punctuation (categories 'Pc 'Pd 'Ps 'Pe 'Pi 'Pf 'Po))
    (define char-set:symbol (categories 'Sm 'Sc 'Sk 'So))
    (define char-set:blank (char-set-adjoin (categories 'Zs) #\tab))
    (define char-set:letter+digit (char-set-union char-set:letter char-set:digit))
    (define char-set:graphic (char-set-union char-set:letter+digit char-set:punctuation char-set:symbol))
    (define char-set:printing (char-set-union char-set:graphic char-set:whitespace))
    (define char-set:iso-control (edges->set '(0 #x20 #x7f #xa0)))
    (define char-set:hex-digit (string->char-set "0123456789abcdefABCDEF"))
    (define char-set:ascii (edges->set '(0 #x80)))))
