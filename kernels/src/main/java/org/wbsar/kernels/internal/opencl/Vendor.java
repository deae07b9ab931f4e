package org.wbsar.kernels.internal.opencl;

/** The PCI numbers of vendors, which their drivers also report. */
final class Vendor {
  static final int AMD = 0x1002;
  static final int INTEL = 0x8086;
  static final int MICROSOFT = 0x1414;
  static final int NVIDIA = 0x10de;

  private Vendor() {}
}
