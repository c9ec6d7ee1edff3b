/* Usage: sd-bus-peer ADDRESS
 * sd-bus as client, server and signal receiver. It answers requests for calls and signals as node-peer.ts does. */
#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <systemd/sd-bus.h>
#include <time.h>
#include <unistd.h>

#define INTERFACE "org.example.Bench1"
#define PATH "/org/example/Bench"
#define NAME "Maria"

static sd_bus *bus;
static const char *callee;
static uint32_t unsent, unanswered, received;

static int must(int result, const char *what) {
  if (result >= 0) return result;
  fprintf(stderr, "sd-bus: %s: %s\n", what, strerror(-result));
  exit(1);
}

static void step(void) {
  if (must(sd_bus_process(bus, NULL), "process") == 0) must(sd_bus_wait(bus, UINT64_MAX), "wait");
}

static int on_greet(sd_bus_message *call, void *data, sd_bus_error *error) {
  const char *name;
  uint32_t visits;
  char greeting[64];
  must(sd_bus_message_read(call, "su", &name, &visits), "read a call");
  snprintf(greeting, sizeof greeting, "%s %s", visits % 2 == 0 ? "Hello" : "Welcome", name);
  return sd_bus_reply_method_return(call, "s", greeting);
}

static const sd_bus_vtable members[] = {
    SD_BUS_VTABLE_START(0),
    SD_BUS_METHOD("Greet", "su", "s", on_greet, SD_BUS_VTABLE_UNPRIVILEGED),
    SD_BUS_SIGNAL("Tick", "su", 0),
    SD_BUS_VTABLE_END,
};

static void check(sd_bus_message *reply, uint32_t visits) {
  const char *greeting;
  must(sd_bus_message_read(reply, "s", &greeting), "read a reply");
  if (strcmp(greeting, visits % 2 == 0 ? "Hello " NAME : "Welcome " NAME) != 0) must(-EBADMSG, greeting);
}

static void send_call(void);

static int on_reply(sd_bus_message *reply, void *visits, sd_bus_error *error) {
  check(reply, (uintptr_t)visits);
  unanswered--;
  if (unsent > 0) send_call();
  return 1;
}

static void send_call(void) {
  uint32_t visits = unsent--;
  void *data = (void *)(uintptr_t)visits;
  must(sd_bus_call_method_async(bus, NULL, callee, PATH, INTERFACE, "Greet", on_reply, data, "su", NAME, visits), "call");
}

static void call_pipelined(const char *service, uint32_t count, uint32_t in_flight) {
  callee = service;
  unsent = unanswered = count;
  while (in_flight-- > 0 && unsent > 0) send_call();
  while (unanswered > 0) step();
}

static void call_in_turn(const char *service, uint32_t count) {
  for (uint32_t visits = count; visits > 0; visits--) {
    sd_bus_message *reply;
    must(sd_bus_call_method(bus, service, PATH, INTERFACE, "Greet", NULL, &reply, "su", NAME, visits), "call");
    check(reply, visits);
    sd_bus_message_unref(reply);
  }
}

static int on_tick(sd_bus_message *signal, void *data, sd_bus_error *error) {
  const char *name;
  uint32_t index;
  must(sd_bus_message_read(signal, "su", &name, &index), "read a signal");
  if (strcmp(name, NAME) != 0 || index != received++) must(-EBADMSG, "signal");
  return 1;
}

static double nanoseconds(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return now.tv_sec * 1e9 + now.tv_nsec;
}

static void answer(const char *line) {
  char service[256];
  uint32_t count, in_flight;
  if (strcmp(line, "clocks\n") == 0) {
    printf("{\"cpu\":%.0f,\"elapsed\":%.0f}\n", nanoseconds(CLOCK_PROCESS_CPUTIME_ID), nanoseconds(CLOCK_MONOTONIC));
    return;
  }
  if (sscanf(line, "serve %255s", service) == 1) {
    must(sd_bus_add_object_vtable(bus, NULL, PATH, INTERFACE, members, NULL), "serve");
    must(sd_bus_request_name(bus, service, 0), "request the name");
  } else if (sscanf(line, "call %255s %u %u", service, &count, &in_flight) == 3) {
    if (in_flight == 1) call_in_turn(service, count);
    else call_pipelined(service, count, in_flight);
  } else if (sscanf(line, "listen %255s", service) == 1) {
    must(sd_bus_match_signal(bus, NULL, service, PATH, INTERFACE, "Tick", on_tick, NULL), "listen");
  } else if (sscanf(line, "emit %u", &count) == 1) {
    for (uint32_t index = 0; index < count; index++)
      must(sd_bus_emit_signal(bus, PATH, INTERFACE, "Tick", "su", NAME, index), "emit");
    /* The daemon answers only after it has routed them all. */
    must(sd_bus_call_method(bus, "org.freedesktop.DBus", "/", "org.freedesktop.DBus", "GetId", NULL, NULL, ""), "GetId");
  } else if (sscanf(line, "awaitSignals %u", &count) == 1) {
    while (received < count) step();
    received = 0;
  } else {
    must(-EINVAL, line);
  }
  puts("null");
}

int main(int argc, char **argv) {
  if (argc != 2) must(-EINVAL, "usage: sd-bus-peer ADDRESS");
  setlinebuf(stdout);
  must(sd_bus_new(&bus), "allocate");
  must(sd_bus_set_address(bus, argv[1]), "set the address");
  must(sd_bus_set_bus_client(bus, 1), "be a bus client");
  must(sd_bus_start(bus), "connect");
  for (;;) {
    while (must(sd_bus_process(bus, NULL), "process") > 0) {}
    struct pollfd watched[] = {{STDIN_FILENO, POLLIN}, {sd_bus_get_fd(bus), sd_bus_get_events(bus)}};
    poll(watched, 2, -1);
    if (!watched[0].revents) continue;
    /* A request is sent only once the last is answered, so none can hide in the buffer of stdin. */
    char line[512];
    if (!fgets(line, sizeof line, stdin)) return 0;
    answer(line);
  }
}
