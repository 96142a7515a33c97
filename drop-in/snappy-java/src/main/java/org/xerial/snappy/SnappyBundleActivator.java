package org.xerial.snappy;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Stands where snappy-java loads its library under OSGi, and has nothing to do. */
@SuppressWarnings("exports") // Only those who have OSGi use this class.
public class SnappyBundleActivator implements BundleActivator {
  /** The name of the library that is not needed. */
  public static final String LIBRARY_NAME = "snappyjava";

  /** Makes the activator. */
  public SnappyBundleActivator() {}

  @Override
  public void start(BundleContext context) throws Exception {}

  @Override
  public void stop(BundleContext context) throws Exception {}
}
