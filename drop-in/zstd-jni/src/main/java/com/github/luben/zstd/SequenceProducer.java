package com.github.luben.zstd;

/** A native match finder. Registering one is refused, since Java cannot call it safely. */
public interface SequenceProducer {
  /** {@return the address of the native function} */
  long getFunctionPointer();

  /** {@return the address of new state for that function} */
  long createState();

  /** Frees the state at this address. */
  void freeState(long statePointer);
}
