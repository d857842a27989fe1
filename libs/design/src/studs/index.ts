export * from './design';
export { legsAcross, pointOnArm } from './arms';
export { defaultStudSteel, reinforcedCapacity, type ShearReinforcement } from './reinforcement';
