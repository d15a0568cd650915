// Watches the radios and the sink, and prints what they did beside what Convergecast predicts.
var byId = {};
var measuring = false;
var hasHadRound = false;
var stage, rounds, readings, squares, twice, atTwoSinks;
// The readings that a second sink has delivered too, since the last round ended.
var copies = 0;
var settling = 2;
// How much longer than predicted the busiest radio may be on, and any other.
var BUSIEST_EXCESS = 1.1;
var ANY_EXCESS = 2;

function watch(node) {
  var radio = sim.getMoteWithID(node.id).getInterfaces().getRadio();
  byId[node.id] = node;
  node.joined = false;
  node.arrived = node.sentInRound = node.left = 0;
  node.onSince = radio.isRadioOn() ? sim.getSimulationTime() : -1;
  radio.getRadioEventTriggers().addTrigger(log, function (event) {
    var name = event.name();
    // An emulated radio calls every change of its state HW_OFF.
    if (radio.isRadioOn() != (node.onSince >= 0)) {
      countRadioTime(node, radio.isRadioOn());
      node.inVain = radio.isRadioOn();
    }
    if (name == "PACKET_TRANSMITTED") {
      countFrame(node, radio.getLastPacketTransmitted().getPacketData());
    }
    node.inVain = node.inVain && name != "PACKET_TRANSMITTED" && name != "RECEPTION_STARTED";
  });
}

// Takes the predictions for the rounds to come, and counts afresh.
function begin(next) {
  stage = next;
  rounds = readings = squares = twice = atTwoSinks = 0;
  plan.nodes.forEach(function (node, place) {
    Object.keys(stage.nodes[place]).forEach(function (figure) { node[figure] = stage.nodes[place][figure]; });
    node.on = node.sent = node.most = node.frames = node.bytes = 0;
    node.waits = node.waiting = node.onBefore = node.onSquares = 0;
  });
  if (stage.failed) {
    log.log("\n" + byId[stage.failed].name + " fails at " + seconds() + " s.\n");
    sim.removeMote(sim.getMoteWithID(stage.failed));
    byId[stage.failed].onSince = -1;
  }
}

function seconds() {
  return Math.round(sim.getSimulationTime() / 1e6);
}

// From the lines that the example prints. Sinks cannot know what another has delivered.
function countReading(sink, round, node) {
  if (node.round !== round) {
    node.round = round;
    node.sinks = [];
  } else if (node.sinks.indexOf(sink) >= 0) {
    twice++;
  } else {
    copies++;
    atTwoSinks++;
  }
  node.sinks.push(sink);
}

// Counts data frames, and neither beacons nor acknowledgements.
function countFrame(node, frame) {
  if ((frame[0] & 7) == 1) {
    node.sentInRound++;
    [node, byId[node.sentInRound > node.toParent ? node.backup : node.parent]].forEach(function (end) {
      if (measuring && end) {
        end.frames++;
        end.bytes += frame.length;
      }
    });
  }
}

function countRadioTime(node, isOn) {
  var now = sim.getSimulationTime();
  if (measuring && node.onSince >= 0) {
    node.on += now - node.onSince;
    if (node.inVain && node.sentInRound == 0) {
      node.waits++;
      node.waiting += now - node.onSince;
    }
  }
  node.onSince = isOn ? now : -1;
}

function endRound(arrived) {
  plan.nodes.forEach(function (node) {
    countRadioTime(node, node.onSince >= 0);
    node.onSquares += Math.pow((node.on - node.onBefore) / 1000, 2);
    node.onBefore = node.on;
    // Another sink's motes may have run many rounds before this sink's first.
    node.most = hasHadRound ? Math.max(node.most, node.sentInRound) : 0;
    node.sent += measuring ? node.sentInRound : 0;
    node.sentInRound = 0;
  });
  hasHadRound = true;
  if (measuring) {
    rounds++;
    readings += arrived;
    squares += arrived * arrived;
  } else if (absent().length == 0 || sim.getSimulationTime() > plan.joiningSeconds * 1e6) {
    measuring = --settling == 0;
    if (measuring) {
      log.log("Measuring from " + seconds() + " s on.\n");
    }
  }
}

function absent() {
  return plan.nodes.filter(function (node) { return node.joins && !node.joined && !node.cutOff; });
}

function fixed(number, digits) {
  return number === null ? "-" : number.toFixed(digits);
}

function signed(number) {
  return (number < 0 ? "" : "+") + number.toFixed(2);
}

function printRow(cells) {
  log.log(cells.map(function (cell, column) {
    return column == cells.length - 1 ? "  " + cell : ("            " + cell).slice(-12);
  }).join("") + "\n");
}

function standardError(mean, sumOfSquares) {
  return Math.sqrt(Math.max(0, sumOfSquares / rounds - mean * mean) / rounds);
}

function radioTime(node) {
  return node.on / 1000 / rounds;
}

// The prediction for the frames and the guard time that were seen.
function asItBehaved(node) {
  var bytes = node.frames > 0 ? Math.round(node.bytes / node.frames) : node.packetBytes;
  var guardTime = node.waits > 0 ? node.waiting / 1000 / node.waits : node.guardTime;
  return {bytes: bytes, guardTime: guardTime,
    radio: node.radio + (bytes - node.packetBytes) * node.forAByte + (guardTime - node.guardTime) * node.guards};
}

// A radio that is on for too long shortens a lifetime, and one that is hardly ever on was not seen at work.
function radioFault(node, excess) {
  var observed = radioTime(node);
  var doubt = 4 * standardError(observed, node.onSquares);
  if (node.radio && observed - Math.min(doubt, node.radio / 2) > excess * node.radio) {
    return "longer than predicted";
  }
  var least = node.radio ? Math.min(node.radio, asItBehaved(node).radio) / 2 : 0;
  return node.joins && node.mean > 0 && observed + doubt <= least ? "too short to have been measured" : null;
}

function printBusiest(node) {
  var observed = radioTime(node);
  var behaved = asItBehaved(node);
  log.log("Busiest mote but the sinks: " + node.name + ", with its radio on for " + fixed(observed, 2)
    + " ms a round, " + fixed(node.radio, 2) + " predicted (" + signed(100 * (observed / node.radio - 1)) + "%).\n");
  if (node.left > 0 || !node.joined) {
    log.log("It was out of step, and listened all the while that it searched for a beacon.\n");
  } else if (node.guardTime == 0) {
    log.log("Its profile counts no TSCH slots. Choose a board for it.\n");
  } else {
    log.log("It behaved as packetBytes " + behaved.bytes + " and guardTime " + fixed(behaved.guardTime, 2)
      + ", for which its profile would predict " + fixed(behaved.radio, 2) + " ms ("
      + signed(100 * (observed / behaved.radio - 1)) + "%).\n");
  }
}

// Returns whether the radios were on for about as long as the lifetimes assume.
function checkRadios() {
  var motes = plan.nodes.filter(function (node) { return node.parent != 0 && !node.cutOff; });
  var busiest = motes.reduce(function (most, node) { return node.on > most.on ? node : most; }, motes[0]);
  if (busiest && busiest.radio) {
    printBusiest(busiest);
  }
  return motes.filter(function (node) {
    var fault = radioFault(node, node == busiest ? BUSIEST_EXCESS : ANY_EXCESS);
    if (fault) {
      log.log("The radio time of " + node.name + " is " + fault + ".\n");
    }
    return fault;
  }).length == 0;
}

// Returns whether the plan was carried out.
function report() {
  printRow(["mote", "allowed", "most sent", "mean sent", "predicted", "radio ms", "predicted", "left", "name"]);
  plan.nodes.forEach(function (node) {
    printRow([node.id, node.allowed, node.most, fixed(node.sent / rounds, 3), fixed(node.mean, 3),
      fixed(node.on / 1000 / rounds, 2), fixed(node.radio, 2), node.left, node.name]);
  });
  var mean = readings / rounds;
  var error = standardError(mean, squares);
  var point = Math.max(1, plan.sources) / 100;
  var over = plan.nodes.filter(function (node) { return node.most > node.allowed; });
  log.log("Readings at the sink, over " + rounds + " rounds"
    + (stage.failed ? " without " + byId[stage.failed].name : "") + ": "
    + fixed(mean, 3) + " observed (standard error "
    + fixed(error, 3) + "), " + fixed(stage.readings, 3) + " predicted, of " + plan.sources + " ("
    + signed((mean - stage.readings) / point) + " points).\n");
  log.log("Motes above their transmissions: " + over.length + ".\n");
  if (plan.nodes.some(function (node) { return node.sinks; })) {
    log.log("Readings that a sink delivered twice: " + twice + "."
      + (atTwoSinks > 0 ? " At two sinks, and counted once: " + atTwoSinks + "." : "") + "\n");
  } else if (plan.nodes.some(function (node) { return node.backup; })) {
    log.log("The sink prints no readings as the example does, so copies were not looked for.\n");
  }
  var radiosHold = checkRadios();
  absent().forEach(function (node) { log.log("Not in step: " + node.name + ".\n"); });
  // A mote that is cut off leaves in time, and its children's backups then bring more than the plan counts on.
  var off = stage.failed ? stage.readings - mean : Math.abs(mean - stage.readings);
  return radiosHold && over.length == 0 && twice == 0 && off <= Math.max(2 * point, 4 * error);
}

timeout_function = function () {
  log.log("The sink has logged only " + rounds + " of the rounds. Do the motes run the exported firmware?\n");
};

function readLine() {
  var line = /Convergecast *\] (in step|left|round \d+ readings (\d+)|keeps time by (\d+))/.exec(msg);
  var reading = /^convergecast reading round (\d+) mote (\d+)/.exec(msg);
  if (line && line[2] !== undefined) {
    byId[id].arrived = Number(line[2]);
    // Sinks end a round in either order, so the latest of each other sink is taken.
    if (id == plan.sink) {
      endRound(plan.nodes.reduce(function (sum, node) { return sum + node.arrived; }, -copies));
      plan.nodes.forEach(function (node) { node.arrived = 0; });
      copies = 0;
    }
  } else if (line && line[3] !== undefined) {
    if (measuring) {
      log.log(byId[id].name + " turns to " + byId[line[3]].name + " for the time at " + seconds() + " s.\n");
    }
  } else if (line) {
    byId[id].joined = line[1] == "in step";
    if (!byId[id].joined) {
      byId[id].left++;
      log.log(byId[id].name + " fell out of step at " + seconds() + " s.\n");
    }
  } else if (reading && byId[reading[2]]) {
    countReading(Number(id), Number(reading[1]), byId[reading[2]]);
  }
  if (/^convergecast (reading|link) /.test(msg) || /sends nothing to its backup/.test(msg)) {
    log.log(msg + "\n");
  }
}

plan.nodes.forEach(watch);
readLine();
var holds = true;
for (var next = 0; next < plan.stages.length; next++) {
  begin(plan.stages[next]);
  while (rounds < stage.rounds) {
    YIELD();
    readLine();
  }
  holds = report() && holds;
}
if (holds) {
  log.testOK();
}
log.testFailed();
