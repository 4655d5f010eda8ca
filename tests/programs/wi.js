// W-I on standard input, printed as Node prints an array, and then the rules that it is compared with.
// The argument "wrong" puts its test out by 2.
const slack = process.argv[2] === "wrong" ? 2 : 0;
const edd = (a, b) => a.d - b.d || a.t - b.t;
const stays = (i, j, S) => S + Math.max(i.t, j.t) < Math.max(i.d, j.d) + slack || i.t <= j.t;

const lines = require("fs").readFileSync(0, "utf8").trim().split("\n").slice(1);
const waiting = lines.map((line) => line.split(",").map(Number)).map(([id, t, d]) => ({ id, t, d }));
const done = [];
let T = 0;
while (waiting.sort(edd).length) {
  const job = waiting.shift();
  while (done.length && !stays(done.at(-1), job, T - done.at(-1).t)) {
    T -= done.at(-1).t;
    waiting.push(done.pop());
  }
  done.push(job);
  T += job.t;
}
console.log("Answer:", done.map((job) => job.id));
console.log("EDD:", done.sort(edd).map((job) => job.id));
console.log("SPT:", done.sort((a, b) => a.t - b.t).map((job) => job.id));
