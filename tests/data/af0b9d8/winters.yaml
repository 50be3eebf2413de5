hybrid:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [513.8833555405479, 483.0832041431861]
    surface_snow_thickness: [1.1424972945623866, 1.0922622776393265]
    surface_albedo_assuming_deep_snow: [0.7402579903100444, 0.7320857601292854]
    surface_temperature: [273.16, 273.52132245875043]
    soil_temperature: [273.15968791189056, 273.16]
    canopy_snow_amount: [0.0, 0.30156544957403064]
    water_budget_sublimation: [-6.111486870214761, 61.9542993500002]
    water_budget_outflow: [533.9587879820804, 496.3915877096512]
hybrid-1:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [552.0132841634165, 493.8018589844813]
    surface_snow_thickness: [1.3110736445022957, 1.1894012622091603]
    surface_albedo_assuming_deep_snow: [0.8190661534780609, 0.8022920300717405]
    surface_temperature: [273.16, 273.489813214215]
    soil_temperature: [273.16, 273.16]
    canopy_snow_amount: [0.0, 0.4600105887543201]
    water_budget_sublimation: [-5.411113715678669, 54.75326813488002]
    water_budget_outflow: [495.12848620467355, 492.7155189442965]
htessel:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [577.1602832159174, 531.199321424014]
    surface_snow_thickness: [1.409877728119311, 1.3312293700528566]
    surface_albedo_assuming_deep_snow: [0.6434513877245247, 0.6769843106678414]
    surface_temperature: [273.16, 273.7565587622544]
    soil_temperature: [272.22335056920986, 272.8160626178926]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-3.481528597826726, 29.531703390599212]
    water_budget_outflow: [468.05190203432414, 480.99963183780244]
htessel-ctr:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [581.2604552964146, 495.6620375560772]
    surface_snow_thickness: [1.953134157187329, 1.6677169680883197]
    surface_albedo_assuming_deep_snow: [0.6229695545134749, 0.573042721549436]
    surface_temperature: [273.16, 273.7566405739075]
    soil_temperature: [271.60701219041164, 272.30863406754423]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-4.562840380023443, 31.641352786094483]
    water_budget_outflow: [465.0330417360218, 514.4272663102436]
htessel-dens:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [576.5550665368679, 499.790687341063]
    surface_snow_thickness: [1.5482761905189208, 1.336530940291795]
    surface_albedo_assuming_deep_snow: [0.6282516218018167, 0.5754546502430872]
    surface_temperature: [273.16, 273.7566405739075]
    soil_temperature: [272.07975813835003, 272.8219692420431]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-4.7946820627714235, 28.816311664686065]
    water_budget_outflow: [469.97027217831635, 513.123657646668]
htessel-lwd:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [598.6574302537163, 522.2697622745469]
    surface_snow_thickness: [1.5411509873175526, 1.3229007704643236]
    surface_albedo_assuming_deep_snow: [0.7151779723383107, 0.6090363187326188]
    surface_temperature: [272.85452705196536, 273.6963628100125]
    soil_temperature: [272.0583616857338, 272.8098973537352]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-5.437682854904494, 30.14371404134408]
    water_budget_outflow: [448.5109092536014, 489.3171803365213]
htessel-lwdr:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [603.524796217255, 532.2938828838571]
    surface_snow_thickness: [1.4920106284146353, 1.3329660092488613]
    surface_albedo_assuming_deep_snow: [0.597102586920238, 0.5950353592618246]
    surface_temperature: [273.16, 273.75663981642697]
    soil_temperature: [272.172026341005, 272.8171873281165]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-3.8387472418109025, 30.37694686261571]
    water_budget_outflow: [442.04460767697, 479.0598269059437]
htessel-lwdr-a:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [581.2793251352668, 527.7737834039133]
    surface_snow_thickness: [1.418306118054077, 1.3222993517249582]
    surface_albedo_assuming_deep_snow: [0.6434513877245247, 0.6783894109997]
    surface_temperature: [273.16, 273.75657928001175]
    soil_temperature: [272.2336397082322, 272.81393257222527]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-3.772122913777485, 30.261571369244347]
    water_budget_outflow: [464.2234544309253, 483.69530187925704]
htessel-lwdr-fa:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [603.524796217255, 534.613300888023]
    surface_snow_thickness: [1.4920106284146353, 1.3393872316574265]
    surface_albedo_assuming_deep_snow: [0.597102586920238, 0.5956571471679766]
    surface_temperature: [273.16, 273.7566208247124]
    soil_temperature: [272.172026341005, 272.81523397604934]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-3.8387472418109025, 29.711855846650312]
    water_budget_outflow: [442.04460767697, 477.4054999177406]
htessel-lwdr-afa:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [581.2793251352668, 530.4495277878524]
    surface_snow_thickness: [1.418306118054077, 1.3297003244240997]
    surface_albedo_assuming_deep_snow: [0.6434513877245247, 0.6769843106678414]
    surface_temperature: [273.16, 273.7565591067023]
    soil_temperature: [272.2336397082322, 272.8125798377188]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-3.772122913777485, 29.579614804950612]
    water_budget_outflow: [464.2234544309253, 481.7015140596119]
htessel-lwdr-sc:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [604.1758061684577, 533.0359998981319]
    surface_snow_thickness: [1.4933255495018136, 1.3344941173410325]
    surface_albedo_assuming_deep_snow: [0.597102586920238, 0.5950353592618246]
    surface_temperature: [273.16, 273.75663981409394]
    soil_temperature: [272.18209841335187, 272.8207939355764]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-3.812600719022962, 30.304661813105266]
    water_budget_outflow: [441.367451202981, 478.38999494117866]
htessel-lwpr:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [609.1071031901143, 548.2248981727224]
    surface_snow_thickness: [1.449660411325542, 1.349489063119007]
    surface_albedo_assuming_deep_snow: [0.5442562705327119, 0.5558516109890589]
    surface_temperature: [273.16, 273.7566405739075]
    soil_temperature: [272.2418276382813, 272.8513754733433]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-2.7080246551866143, 31.694014418784064]
    water_budget_outflow: [435.33157811748777, 461.81174406090577]
htessel-new-pr:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [596.4921217283214, 548.0658270686268]
    surface_snow_thickness: [1.39650144140535, 1.350859782848851]
    surface_albedo_assuming_deep_snow: [0.6433284402426831, 0.6754248288227092]
    surface_temperature: [273.16, 273.7566405739059]
    soil_temperature: [272.27859062680875, 272.8429091016802]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-2.687905672778264, 30.667394465639802]
    water_budget_outflow: [447.92644059687234, 462.9974351181492]
isba:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [457.636210977972, 371.9518332464152]
    surface_snow_thickness: [0.9765333178498284, 0.8555500429435742]
    surface_albedo_assuming_deep_snow: [0.7832127407005732, 0.8]
    surface_temperature: [273.16, 273.76812268590976]
    soil_temperature: [270.91367258705696, 272.9064623797407]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-2.839102635287729, 74.91616158865935]
    water_budget_outflow: [586.9335483097299, 594.8626618173408]
isba-original:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [492.8260164482887, 478.5219194126929]
    surface_snow_thickness: [1.6582720579188546, 1.610680423257223]
    surface_albedo_assuming_deep_snow: [0.7926452474850516, 0.8]
    surface_temperature: [272.489637840236, 273.72418919496437]
    soil_temperature: [269.9001704860572, 272.78880008856174]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-4.697564785814905, 77.05490854261032]
    water_budget_outflow: [553.6022049899403, 486.1538286971122]
isba-oriden:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [498.6728337538926, 429.0516468826105]
    surface_snow_thickness: [1.6397664113124595, 1.4162270312099652]
    surface_albedo_assuming_deep_snow: [0.7697170032257518, 0.8]
    surface_temperature: [273.16, 273.7601744769054]
    soil_temperature: [271.0928514787325, 272.8655026096247]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-2.775275330902208, 76.3502881608585]
    water_budget_outflow: [545.833098229422, 536.328721608946]
isba-nowl:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [400.0895109853256, 350.48260779152434]
    surface_snow_thickness: [0.951513082262813, 0.8592864109098503]
    surface_albedo_assuming_deep_snow: [0.7852816601342338, 0.8]
    surface_temperature: [272.1355907566174, 273.7433443106029]
    soil_temperature: [269.9855248547097, 272.8656570180204]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-4.31534014843114, 74.05222453672226]
    water_budget_outflow: [645.95648581552, 617.1958243241678]
isba-norain:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [580.1461677441347, 485.1160742129257]
    surface_snow_thickness: [1.228960273092622, 1.1050390944904813]
    surface_albedo_assuming_deep_snow: [0.7978706431055633, 0.8]
    surface_temperature: [273.16, 273.76627302060604]
    soil_temperature: [270.9214045895752, 272.89720873955895]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-2.942968273888506, 77.6714642314972]
    water_budget_outflow: [464.527457182169, 478.9431182079906]
orchidee-es:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [565.8642678778835, 481.48913374159974]
    surface_snow_thickness: [1.3829310650149984, 1.183209223557976]
    surface_albedo_assuming_deep_snow: [0.8440079567907085, 0.741556969447477]
    surface_temperature: [273.16, 273.5180701929719]
    soil_temperature: [272.8539601908419, 273.55221122396335]
    canopy_snow_amount: [0.0, 0.9842888091833593]
    water_budget_sublimation: [-0.521314090643427, 32.4826738985898]
    water_budget_outflow: [476.38770286517354, 526.7745602030396]
orchidee-alb:
  forest_fraction: 0.0
  day: 178
  results:
    surface_snow_amount: [519.676831573875, 519.676831573875]
    surface_snow_thickness: [1.5747782774965915, 1.5747782774965915]
    surface_albedo_assuming_deep_snow: [0.85, 0.85]
    surface_temperature: [273.16, 273.16]
    soil_temperature: [270.8731166489335, 270.8731166489335]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [-2.7367715752808945, -2.7367715752808945]
    water_budget_outflow: [524.7905966538187, 524.7905966538187]
orchidee:
  forest_fraction: 0.0
  day: 178
  results:
    surface_snow_amount: [159.32890660641414, 159.32890660641414]
    surface_snow_thickness: [0.4828148685042858, 0.4828148685042858]
    surface_albedo_assuming_deep_snow: [0.6995323638125259, 0.6995323638125259]
    surface_temperature: [273.16, 273.16]
    soil_temperature: [271.5958140482084, 271.5958140482084]
    canopy_snow_amount: [0.0, 0.0]
    water_budget_sublimation: [31.627536393749732, 31.627536393749732]
    water_budget_outflow: [850.774213652251, 850.774213652251]
clm:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [586.704888891418, 551.1021957483642]
    surface_snow_thickness: [1.7427081805456202, 1.6084401436287123]
    surface_albedo_assuming_deep_snow: [0.7225849202086911, 0.6963784627780965]
    surface_temperature: [273.16, 273.4585455517558]
    soil_temperature: [273.16, 273.16]
    canopy_snow_amount: [0.0, 1.4952060982275956]
    water_budget_sublimation: [-3.567483443037713, 43.80441561416788]
    water_budget_outflow: [458.5932512040335, 445.32883919165505]
clm-old:
  forest_fraction: 0.8
  day: 178
  results:
    surface_snow_amount: [518.9602780877822, 533.6518637353234]
    surface_snow_thickness: [1.5470570597330018, 1.5691702822040097]
    surface_albedo_assuming_deep_snow: [0.7179599178746108, 0.6965894384725088]
    surface_temperature: [273.16, 273.45850003331753]
    soil_temperature: [273.16, 273.16]
    canopy_snow_amount: [0.0, 1.4957559058279788]
    water_budget_sublimation: [4.36462246654309, 45.93931909330323]
    water_budget_outflow: [518.4057560980881, 460.6437179179584]
