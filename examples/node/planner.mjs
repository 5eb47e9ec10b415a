// Steers the two people of the scene `shoulders` past each other, once in each encoding.
// The protocol is described in docs/bridge.md.
//
//   python main.py shoulders --bridge tcp://127.0.0.1:5555 &
//   cd examples/node && npm install && node planner.mjs tcp://127.0.0.1:5555
import { isDeepStrictEqual } from "node:util";
import { Request } from "zeromq";

const STEPS = 60;
const SPEED = 1; // m/s
const NEAR = 1.5; // m along x, within which shoulders turn
const TURN = 1.2; // rad

const endpoint = process.argv[2];
if (!endpoint) {
  console.error("usage: node planner.mjs ENDPOINT");
  process.exit(2);
}
const socket = new Request({ receiveTimeout: 30_000, linger: 0 });
socket.connect(endpoint);

// One request, one reply. A refusal is JSON, whatever the encoding of the request.
async function exchange(...frames) {
  await socket.send(frames);
  const reply = await socket.receive().catch((error) => {
    throw error.code === "EAGAIN" ? new Error(`no reply from ${endpoint}`) : error;
  });
  const head = reply[0].toString();
  const { ok, error } = head.startsWith("{") ? JSON.parse(head) : {};
  if (ok === false) throw new Error(error);
  return reply;
}

const call = async (request) => JSON.parse((await exchange(JSON.stringify(request)))[0]);

// Arrays travel as raw little-endian float64, row after row.
function pack(rows) {
  const values = rows.flat();
  const frame = Buffer.alloc(8 * values.length);
  values.forEach((value, i) => frame.writeDoubleLE(value, 8 * i));
  return frame;
}

function unpack(frame, [rows, columns]) {
  const at = (i) => frame.readDoubleLE(8 * i);
  const row = (r) => Array.from({ length: columns }, (_, c) => at(r * columns + c));
  return Array.from({ length: rows }, (_, r) => (columns ? row(r) : at(r)));
}

// Each of these sends a drive for one step and returns the state after it.
const encodings = {
  json: ({ step }, drive) => call({ op: "step", step, contacts: false, ...drive }),

  async binary({ step, ids }, { force, torque }) {
    const arrays = [
      { name: "force", dtype: "float64", shape: [ids.length, 2] },
      { name: "torque", dtype: "float64", shape: [ids.length] },
    ];
    const request = JSON.stringify({ op: "step", step, contacts: false, arrays });
    const [head, ...frames] = await exchange(request, pack(force), pack(torque));
    const state = JSON.parse(head);
    state.arrays.forEach(({ name, dtype, shape }, i) => {
      if (dtype === "float64") state[name] = unpack(frames[i], shape);
    });
    return state;
  },

  async xml({ step, ids }, { force, torque }) {
    const agents = ids.map(
      (id, i) => `<Agent Id="${id}"><Dynamics Fp="${force[i].join()}" Mp="${torque[i]}"/></Agent>`,
    );
    const [dynamics] = await exchange(`<Agents Step="${step}">${agents.join("")}</Agents>`);
    const texts = (name) =>
      [...dynamics.toString().matchAll(new RegExp(`\\b${name}="([^"]*)"`, "g"))].map((m) => m[1]);
    const pairs = (name) => texts(name).map((text) => text.split(",").map(Number));
    return {
      step: step + 1, // the reply has no step number
      ids: texts("Id"),
      position: pairs("Position"),
      velocity: pairs("Velocity"),
      theta: texts("Theta").map(Number),
      omega: texts("Omega").map(Number),
    };
  },
};

const clamp = (value, limit) => Math.max(-limit, Math.min(limit, value));
const shortWay = (angle) => Math.atan2(Math.sin(angle), Math.cos(angle));

// Each person makes for the other's starting x, keeps their own y, and turns sideways to pass.
function plan(bodies, start, { position, theta }) {
  const near = Math.abs(position[0][0] - position[1][0]) < NEAR;
  const force = [];
  const torque = [];
  bodies.forEach(({ mass, inertia, floor_damping, angular_damping }, i) => {
    const [x, y] = position[i];
    const [goalX, goalY] = [start.position[1 - i][0], start.position[i][1]];
    const velocity = [clamp(goalX - x, SPEED), clamp(goalY - y, SPEED)];
    const omega = 2 * shortWay(start.theta[i] + (near ? TURN : 0) - theta[i]);
    // The drive that sustains these rates against the damping.
    force.push(velocity.map((v) => mass * floor_damping * v));
    torque.push(inertia * angular_damping * omega);
  });
  return { force, torque };
}

const { bodies } = await call({ op: "hello" });
const finals = [];
for (const [name, advance] of Object.entries(encodings)) {
  const start = await call({ op: "reset" });
  let state = start;
  for (let i = 0; i < STEPS; i++) state = await advance(state, plan(bodies, start, state));
  const { step, ids, position, velocity, theta, omega } = state;
  finals.push({ step, ids, position, velocity, theta, omega });
  console.log(`${name}: step ${step}, positions ${JSON.stringify(position)}`);
}
await call({ op: "close" });
socket.close();

if (!finals.every((final) => isDeepStrictEqual(final, finals[0]))) {
  console.error("the final states differ");
  process.exitCode = 1;
}
