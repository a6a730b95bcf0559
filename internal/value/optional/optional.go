// Package optional tells a value that is absent from one that is zero.
package optional

// Value is a value that may be absent, which is not the same as zero.
type Value[T any] struct {
	Value T
	Set   bool
}

// Some returns a present value.
func Some[T any](value T) Value[T] { return Value[T]{value, true} }

// Or returns the value, or the fallback if it is absent.
func (o Value[T]) Or(fallback T) T {
	if o.Set {
		return o.Value
	}
	return fallback
}

// Else returns o, or the other if o is absent.
func (o Value[T]) Else(other Value[T]) Value[T] {
	if o.Set {
		return o
	}
	return other
}

// IsSet reports whether the value is present.
func (o Value[T]) IsSet() bool { return o.Set }
