export * from "../transmitters/dish/schema.ts";
export { Antenna, isDish, kindOf, limitsOf, shapeOf } from "../transmitters/kinds.ts";
