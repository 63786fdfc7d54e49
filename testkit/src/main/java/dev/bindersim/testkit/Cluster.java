package dev.bindersim.testkit;

import java.util.ArrayList;
import java.util.List;

/**
 * Devices that run side by side, named {@code sim-1}, {@code sim-2} and so on. Each has its own
 * apps, files and clock, and no process of one can call a process of another. Thread-safe.
 */
public final class Cluster implements AutoCloseable {
  private final List<Device> devices;

  private Cluster(List<Device> devices) {
    this.devices = List.copyOf(devices);
  }

  /**
   * Boots fresh devices.
   *
   * @param size how many; at least 1
   * @return the cluster, which the caller closes
   */
  public static Cluster start(int size) {
    if (size < 1) {
      throw new IllegalArgumentException("a cluster has at least one device, not " + size);
    }
    List<Device> booted = new ArrayList<>();
    try {
      while (booted.size() < size) {
        booted.add(new Device(serial(booted.size())));
      }
    } catch (RuntimeException e) {
      booted.forEach(Device::close);
      throw e;
    }
    return new Cluster(booted);
  }

  /** {@return the devices, in the order of their names} */
  public List<Device> devices() {
    return devices;
  }

  /**
   * Picks one device.
   *
   * @param index from 0, which is {@code sim-1}
   * @return the device
   */
  public Device device(int index) {
    return devices.get(index);
  }

  /** Closes every device. */
  @Override
  public void close() {
    devices.forEach(Device::close);
  }

  static String serial(int index) {
    return "sim-" + (index + 1);
  }
}
