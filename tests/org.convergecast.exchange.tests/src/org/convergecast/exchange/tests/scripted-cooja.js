// Plays the script of an exported simulation, of a sink and mote 2, whose radio is on for so many ms in each round.
// Any further argument is a line that the sink prints after each round, with # for its number.
var fs = require("fs");
var milliseconds = Number(process.argv[3]);
var now = 0;
var round = 0;
var isOn = false;
var triggers = {};
var lines = [];

function radioOf(id) {
  return {
    isRadioOn: () => isOn,
    getRadioEventTriggers: () => ({addTrigger: (owner, trigger) => { triggers[id] = trigger; }}),
    getLastPacketTransmitted: () => ({getPacketData: () => Array(127).fill(1)})
  };
}

function end(verdict) {
  fs.writeSync(1, verdict + "\n");
  process.exit(0);
}

Object.assign(globalThis, {
  id: 2,
  msg: "[INFO: Convergecast] in step",
  TIMEOUT: () => {},
  sim: {
    getSimulationTime: () => now,
    getMoteWithID: id => ({getInterfaces: () => ({getRadio: () => radioOf(id)})}),
    removeMote: () => fs.writeSync(1, "removed before round " + round + "\n")
  },
  log: {log: text => fs.writeSync(1, text), testOK: () => end("passed"), testFailed: () => end("failed")},
  YIELD: () => {
    if (lines.length > 0) {
      globalThis.msg = lines.shift();
      return;
    }
    lines = process.argv.slice(4).map(line => line.replace("#", round));
    now += 1e7;
    // As an emulated radio names them.
    ["HW_OFF", "PACKET_TRANSMITTED", "HW_OFF"].forEach((name, step) => {
      isOn = step < 2;
      now += isOn ? 0 : 1000 * milliseconds;
      triggers[2]({name: () => name});
    });
    Object.assign(globalThis, {id: 1, msg: "[INFO: Convergecast] round " + round++ + " readings 1"});
  }
});
require("vm").runInThisContext(fs.readFileSync(process.argv[2], "utf8"));
