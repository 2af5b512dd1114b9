export * from "../transmitters/dish/schema.ts";
export { Antenna, isDish, kindOf, shapeOf } from "../transmitters/kinds.ts";
