package com.example.notes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bindersim.testkit.App;
import dev.bindersim.testkit.Bindersim;
import dev.bindersim.testkit.Cluster;
import dev.bindersim.testkit.Device;
import dev.bindersim.testkit.Scenarios;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class DevicesTest {
  @Test
  @Bindersim(clusterSize = 2)
  void eachDeviceHasItsOwnNotes(Cluster cluster) {
    App phone = cluster.device(0).install("notes/AndroidManifest.xml");
    App tablet = cluster.device(1).install("notes/AndroidManifest.xml");

    phone.run(context -> new NotesClient(context).add("Milk"));

    assertEquals(List.of(), tablet.call(context -> new NotesClient(context).titles()));
  }

  @Test
  void withoutTheExtension() {
    try (Device device = Device.start()) {
      App notes = device.install("notes/AndroidManifest.xml");
      long id = notes.call(context -> new NotesClient(context).add("Milk"));
      assertEquals(1, id);
      device.verify();
    }
  }

  @TestFactory
  Stream<DynamicTest> scenarios() {
    return Scenarios.in("src/test/scenarios");
  }
}
