export * from "../transmitters/dish/schema.ts";
export { Antenna, figuresOf, isDish, kindOf, limitsOf, shapeOf } from "../transmitters/kinds.ts";
