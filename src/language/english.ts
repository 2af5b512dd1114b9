import briefing from "./catalogues/parts/briefing.json";
import common from "./catalogues/parts/common.json";
import isolation from "./catalogues/parts/isolation.json";
import quiz from "./catalogues/parts/quiz.json";
import signs from "./catalogues/parts/signs.json";

export default { ...common, ...signs, ...isolation, ...briefing, ...quiz };
