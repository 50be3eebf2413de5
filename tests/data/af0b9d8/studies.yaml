mountain_stations:
  config:
    scheme: hybrid
    grid: {dem: dem.nc, crs: 'EPSG:32632', mask: mask.nc}
    site:
      utc_offset: 1
      ice_thickness: {path: ice.nc}
    initial:
      soil_temperature: 271.0
      surface_snow_amount:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 140.0, 270.0, 0.0]
      - [0.0, 0.0, 25.0, 445.0, 535.0, 0.0]
      - [0.0, 0.0, 0.0, 280.0, 400.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 60.0, 0.0]
    parameters: {snow_amount_max: 450.0, holding_depth: 0.15}
    forcing: {stations: stations.csv, gauge: single_alter}
  cells: [open]
  names by part: {}
  saved_on_day: 5
  saved:
    surface_snow_amount: [.nan, 54.069005628322955, 58.465683654041285, 39.7030354997232, 47.85372063897859,
      27.06929886221974, .nan, 55.972605899960506, 64.28783981590152, 44.19913035394057, 54.29371967155653,
      26.41857024715196, .nan, 61.18752386178624, 93.87640102842619, 106.93030956091107, 449.48322348768255,
      27.89653997625632, .nan, 59.73208206202029, 75.78657307263941, 57.96710627307602, 74.52289024934046,
      .nan, .nan, 58.31660090350202, 64.50221330232213, 44.807276729858586, .nan, .nan]
    surface_snow_thickness: [.nan, 0.2340852900819502, 0.2504976798926162, 0.17630098120019322, 0.2132198208960402,
      0.11980875425562054, .nan, 0.24378414838042706, 0.271449575424342, 0.1996068383706685, 0.24552010363186327,
      0.1183306935767758, .nan, 0.2661228537191338, 0.38355232128253425, 0.4327983587354446, 1.6163859562129508,
      0.12566925671535706, .nan, 0.25970474678374933, 0.32440961135049756, 0.26932218637955807, 0.333170461462453,
      .nan, .nan, 0.25242157684203315, 0.2785279684987251, 0.2007141688645531, .nan, .nan]
    surface_temperature: [.nan, 265.6418845027452, 265.643546254248, 265.57329655732565, 265.3567350974821,
      266.05421054554535, .nan, 265.45001272913487, 265.38808858387495, 265.1598634502125, 264.98327538309496,
      265.8140193471652, .nan, 265.3527365463097, 265.2478162342743, 264.88294716136903, 265.00652366556625,
      265.66763668831544, .nan, 265.432446621158, 265.3119707995231, 264.9494678666738, 264.79387115615043,
      .nan, .nan, 265.6424635976831, 265.6006401219086, 265.4525062236862, .nan, .nan]
    soil_temperature: [.nan, 271.02689110169786, 271.3357796538904, 271.2185830725766, 271.16292027084296,
      271.163689060155, .nan, 270.90084476756357, 271.1297659990411, 270.98023561396553, 270.9512258548184,
      271.0515655198658, .nan, 270.7144159139423, 270.8643863494875, 270.4895314353829, 270.88853428904935,
      270.90036979939896, .nan, 270.72023739466727, 270.8557457943028, 270.43198855422554, 270.3918338184053,
      .nan, .nan, 270.79419610902573, 271.07132488614184, 270.9472017492632, .nan, .nan]
    water_budget_precipitation: [.nan, 88.52207127256385, 87.37526137209244, 88.14125895887207, 88.38493522563762,
      82.84246823316764, .nan, 89.7630169635459, 89.45539418708924, 91.20481086429186, 91.26636480744686,
      84.64387160100722, .nan, 89.62444928786243, 89.966522964401, 93.57580539370841, 93.15674502213363,
      85.05371777416364, .nan, 87.66356463617149, 87.64608323703885, 90.07708883441323, 90.11515511994311,
      .nan, .nan, 84.32489953231153, 83.49178108958012, 84.65181349696086, .nan, .nan]
    water_budget_sublimation: [.nan, 2.8637016566556763, 2.513789953165925, 2.6518073223378824, 2.6255204519624287,
      2.8794200191267145, .nan, 2.467923789486246, 2.6509393940081005, 2.6500860829855677, 2.597154565449189,
      2.9835721936238246, .nan, 2.355014806290172, 3.126176531701629, 3.8098459281268315, 5.106737341362789,
      2.71320397808422, .nan, 1.9602926949024995, 2.2653519945212173, 1.7519223644464288, 2.3278291904449397,
      .nan, .nan, 1.8970253506484214, 1.736517622129137, 1.5534297768106904, .nan, .nan]
    water_budget_outflow: [.nan, 4.298766695048336, 3.6961268251903876, 5.31630347833137, 2.43077826918897,
      8.50731055245413, .nan, 2.7908993639410227, 1.7241627871267202, 2.480651160655163, 0.0, 5.0083189559779395,
      .nan, 1.0108948773734738, 0.0, 0.0, 0.0, 3.29693141337799, .nan, 0.4093515716174234, 0.0, 0.0, 0.0,
      .nan, .nan, 0.954057318845625, 0.0, 0.039061885289446874, .nan, .nan]
    energy_budget_radiation: [.nan, 2893010.4738571905, 1085572.8607655584, 1709375.9570241047, 859818.6823641346,
      949529.0288031588, .nan, 316379.39190913376, 601937.1465821831, 864700.979050837, -168205.4414118345,
      281720.35777902644, .nan, -1262106.4470925187, -1757934.72939866, -2008207.2738815444, -3060785.285366363,
      -1743458.0176076938, .nan, -3367708.868187013, -4372199.179544656, -5142764.456219656, -5720639.6314395005,
      .nan, .nan, -3818437.779067805, -5349162.045800805, -5922218.904288987, .nan, .nan]
    firn_amount: [.nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 164.09130155986782,
      0.0, .nan, 0.0, 0.0, 0.0, 0.0, .nan, .nan, 0.0, 0.0, 0.0, .nan, .nan]
    land_ice_amount: [.nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0,
      0.16877419276910186, 0.0, .nan, 27510.0, 27510.0, 27510.0, 27510.0, .nan, .nan, 27510.0, 27510.0,
      27510.0, .nan, .nan]
    water_budget_ice_melt: [.nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0,
      0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, .nan, .nan, 0.0, 0.0, 0.0, .nan, .nan]
    water_budget_transport: [.nan, -27.290597292536905, -22.699660939694837, -40.47011265847965, -35.47491586550762,
      -44.38643879936709, .nan, -28.531587910158105, -20.792452190052863, -181.87494326671052, -304.3754905704411,
      -50.233410204253474, .nan, -25.07101574241256, -17.963945404273108, -427.83564990467045, -9.306708440450993,
      -51.14704240644513, .nan, -25.56183830763126, -9.5941581698782, -310.35806019689073, -413.26443568015765,
      .nan, .nan, -23.15721595931542, -17.253050165128794, -38.25204510500216, .nan, .nan]
    water_budget_left_domain: [.nan, 119.47113325453404, 249.00742301654972, 173.5158904115467, 62.2246476324325,
      202.5479092811125, .nan, 89.51811245920901, 0.0, 0.0, 0.0, 121.74455626191724, .nan, 80.6768287187296,
      0.0, 0.0, 0.0, 117.33687808552816, .nan, 86.84588895227253, 0.0, 34.647732663154464, 282.3255410357757,
      .nan, .nan, 115.17495248139157, 233.80321713152267, 156.05406379378223, .nan, .nan]
  later_day: 8
  later:
    surface_snow_amount: [.nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 33.12696115366445,
      57.950187212640216, 413.5296093851814, 0.0, .nan, 0.0, 20.42564301262186, 8.05381350783113, 35.54636878750909,
      .nan, .nan, 0.0, 0.12563894851406626, 0.0, .nan, .nan]
    surface_snow_thickness: [.nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0,
      0.10833361556401097, 0.19019093444677568, 1.2134245039053757, 0.0, .nan, 0.0, 0.06851132683918562,
      0.02796914775707048, 0.1255009831437119, .nan, .nan, 0.0, 0.0002584546286039729, 0.0, .nan, .nan]
    surface_temperature: [.nan, 272.1116304549966, 272.1155570736702, 272.05371186060154, 272.011614548718,
      272.18878278856687, .nan, 272.0446660829249, 272.03484980995466, 271.92175412711464, 271.8901978723904,
      272.08831576813606, .nan, 272.06356182733873, 269.6933372746515, 269.1235321289047, 269.1341660741308,
      272.0366173526275, .nan, 270.2688024317737, 269.86656023170764, 269.4832110111809, 269.2751470032267,
      .nan, .nan, 270.4179211479618, 270.37789014654686, 270.36358605176287, .nan, .nan]
    soil_temperature: [.nan, 273.16, 273.16, 273.16, 273.16, 273.16, .nan, 273.16, 273.16, 273.16, 273.16,
      273.16, .nan, 273.16, 272.0219440518298, 271.9800817408605, 271.1949692848061, 273.16, .nan, 271.0601103924689,
      271.85132070066163, 271.25462654757337, 271.8491694024675, .nan, .nan, 271.17110074373795, 271.13669509403843,
      271.20370304842584, .nan, .nan]
    water_budget_precipitation: [.nan, 114.55449197681635, 112.7862264116894, 113.46852511582581, 113.4890431707844,
      106.15421676969366, .nan, 115.90290238246675, 115.19395905778171, 117.11422505182769, 116.88846982106419,
      108.19153186989043, .nan, 115.45455257592448, 115.56827816887672, 119.85053475590858, 119.00896231401683,
      108.45632941283397, .nan, 112.67242167647375, 112.33084544571231, 115.11515112106711, 114.87612670264569,
      .nan, .nan, 108.157358177879, 106.79386861907926, 107.98205851740943, .nan, .nan]
    water_budget_sublimation: [.nan, 1.1303763992901996, 0.6985333638340958, 1.7900968744022494, 1.3721408914714088,
      2.725321416500363, .nan, 0.7108665679058102, 0.9345956180552406, 1.4743175100428068, 1.1723441086496031,
      2.7503081764638173, .nan, 0.6009883322198292, 1.492815741066102, 2.5344946646680975, 3.898034305927005,
      2.1632817694131043, .nan, 0.06229638122911906, 0.48803347553023435, 0.16229206318981307, 0.8842094363462752,
      .nan, .nan, -0.19328724052144047, -0.32023444610772656, -0.46428216047015974, .nan, .nan]
    water_budget_outflow: [.nan, 86.13351828498924, 89.39225592065345, 71.2251611203257, 76.72295438216958,
      59.04245655382626, .nan, 86.66044790440279, 93.4716045232188, 73.78368213000405, 81.43060238651967,
      55.207813489173134, .nan, 89.8574832340596, 88.02646660376139, 76.46351140208628, 49.407520821632176,
      55.24832721781018, .nan, 105.28070531188229, 81.83313970981904, 76.56628672809578, 65.23943195998959,
      .nan, .nan, 107.09355144770545, 90.05677739713038, 95.98533967565915, .nan, .nan]
    energy_budget_radiation: [.nan, 24175116.004580423, 22979760.162040543, 26903815.0568808, 21819126.21997614,
      25271024.419466153, .nan, 20103615.364693906, 19403538.892608315, 23517667.824047916, 17727094.42336072,
      23165330.83128547, .nan, 13199414.660499023, 4397873.190273105, 3045404.9224799, 452096.0142884698,
      15907559.986347726, .nan, 6396231.357188388, -1167913.174556753, -2695546.7739980747, -5370860.839513091,
      .nan, .nan, 5416343.273265866, -1519291.708683341, 252715.91374214308, .nan, .nan]
    firn_amount: [.nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 177.0701299241456,
      0.0, .nan, 0.03142018281946659, 0.0, 0.0, 0.0, .nan, .nan, 0.038127748807989775, 0.0, 0.0, .nan,
      .nan]
    land_ice_amount: [.nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0,
      0.30935713274671495, 0.0, .nan, 27491.741053421625, 27510.0, 27510.0, 27510.0, .nan, .nan, 27488.061750262572,
      27509.68286036691, 27484.2258014346, .nan, .nan]
    water_budget_ice_melt: [.nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0,
      0.0, 0.0, 0.0, .nan, 18.281894294910746, 0.0, 0.0, 0.0, .nan, .nan, 21.984571309340478, 0.3475314923876036,
      25.956989936680387, .nan, .nan]
    water_budget_transport: [.nan, -27.290597292536905, -22.695437127201895, -40.45326712109792, -35.39394789714341,
      -44.38643879936709, .nan, -28.531587910158105, -20.787758916507595, -181.85622541178077, -304.28552332589487,
      -50.233410204253474, .nan, -24.99608100964506, -17.922034670384654, -427.902341476514, -9.794310744384013,
      -51.04472042561076, .nan, -25.556946378913263, -9.584029247741153, -310.3327588219503, -413.2061165188008,
      .nan, .nan, -23.15721595931542, -17.248826352636037, -38.2351995676211, .nan, .nan]
    water_budget_left_domain: [.nan, 119.47113325453404, 249.00742301654972, 173.5158904115467, 62.2246476324325,
      202.5479092811125, .nan, 89.51811245920901, 0.0, 0.0, 0.0, 121.74455626191724, .nan, 80.6768287187296,
      0.0, 0.0, 0.0, 117.33687808552816, .nan, 86.84588895227253, 0.0, 34.647732663154464, 282.3255410357757,
      .nan, .nan, 115.17495248139157, 233.80321713152267, 156.05406379378223, .nan, .nan]
mountain_downscaled:
  config:
    scheme: htessel
    grid: {dem: dem.nc, crs: 'EPSG:32632', mask: mask.nc}
    site:
      utc_offset: 1
      ice_thickness: {path: ice.nc}
    initial:
      soil_temperature: 271.0
      surface_snow_amount:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 140.0, 270.0, 0.0]
      - [0.0, 0.0, 25.0, 445.0, 535.0, 0.0]
      - [0.0, 0.0, 0.0, 280.0, 400.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 60.0, 0.0]
    parameters: {snow_amount_max: 450.0, holding_depth: 0.15}
    forcing: {path: coarse.nc}
  cells: [open]
  names by part: {}
  saved_on_day: 5
  saved:
    surface_snow_amount: [.nan, 54.72685083425549, 61.38698759995053, 42.81454080419577, 50.88095799150634,
      30.808095198689955, .nan, 57.04925723711764, 66.28994518840136, 47.32160067822856, 57.300773577875255,
      28.67249271543676, .nan, 61.16637232744129, 93.68392204237146, 103.56019615172777, 449.7024228221499,
      28.744953784831505, .nan, 59.95740635993489, 77.54140149504374, 61.80566469993191, 75.47905769636348,
      .nan, .nan, 58.26523125382863, 66.92574452506926, 46.87584838021082, .nan, .nan]
    surface_snow_thickness: [.nan, 0.2526733579016144, 0.2677228019608258, 0.19406008028773067, 0.2285695630527178,
      0.14252732803697823, .nan, 0.25983764295280914, 0.28786422444058285, 0.21595098625499606, 0.2582053057034777,
      0.13563161210876346, .nan, 0.2807351909985604, 0.3971742962856775, 0.4440120809879421, 1.6428674715604994,
      0.13696379178220344, .nan, 0.2732121730338067, 0.33475272209931817, 0.27785859801735496, 0.3381712066934057,
      .nan, .nan, 0.26529094197526604, 0.2900978515887418, 0.21132265175301773, .nan, .nan]
    surface_temperature: [.nan, 266.0745422788091, 266.2015365695577, 265.205557034121, 265.3473997470509,
      264.19368345568853, .nan, 265.9858549824427, 266.09376439503427, 265.19230178773176, 265.30754091944027,
      263.7383098879606, .nan, 266.0129397345359, 266.1897139902884, 265.5008578170723, 263.74317888597056,
      263.5882855779224, .nan, 265.99548416898426, 266.0746709509023, 265.3675201278547, 264.19492880528094,
      .nan, .nan, 266.0850785338555, 266.2240691163884, 265.2802572008627, .nan, .nan]
    soil_temperature: [.nan, 270.6336617214912, 270.81163146232734, 270.7567773187291, 270.75982199008786,
      270.7049160005648, .nan, 270.6479838532764, 270.7896063888977, 270.7271795291411, 270.740445901983,
      270.65905984894084, .nan, 270.5974897741087, 270.80402295306385, 270.78977318042405, 270.8657109309103,
      270.63062657122225, .nan, 269.7530876421534, 270.29460823075107, 270.109588630395, 270.04177141587655,
      .nan, .nan, 269.59981020950323, 270.3103132975655, 270.13582273806117, .nan, .nan]
    water_budget_precipitation: [.nan, 43.39942610910499, 43.28245924205937, 44.111361566048565, 44.64964326466203,
      42.19676766502354, .nan, 44.192542605862556, 44.51798854046717, 45.86066539175427, 46.3193400213977,
      43.292009667961935, .nan, 44.35838621810424, 45.01341581578503, 47.28916296017886, 47.495656477560445,
      43.663270662047125, .nan, 43.621934817609755, 44.07870580797849, 45.73415962203778, 46.11378885071248,
      .nan, .nan, 42.14266784477214, 42.14538680783372, 43.10016041806531, .nan, .nan]
    water_budget_sublimation: [.nan, 0.6209949158528673, 0.6791684269503052, 0.9017115671464714, 0.7680189945056568,
      1.121884858897524, .nan, 0.5783804841447843, 0.5774625802660719, 0.7778963600067503, 0.5816022437397097,
      1.1087348695044061, .nan, 0.421782510746786, 0.15388853391630675, 0.05062812118644023, -0.013629354608826982,
      0.8533465918812543, .nan, 0.5788348462628635, -0.0904328298385297, -0.1315256674324191, -0.25798093892102125,
      .nan, .nan, 0.7492215022487597, -0.045739689023441686, 0.01074705778279531, .nan, .nan]
    water_budget_outflow: [.nan, 4.485019954268152, 3.3963777987133703, 4.234383491849076, 2.207225395712184,
      5.994419901008699, .nan, 3.0437570970926453, 2.0029115894760294, 2.39221349916603, 0.5748160567024341,
      4.1987276376258755, .nan, 2.026571224124946, 0.0, 0.0, 0.0, 2.6651675651514233, .nan, 1.3746932763726036,
      0.0, 0.0, 0.0, .nan, .nan, 1.730151834386219, 0.27713906538416255, 0.671486035908726, .nan, .nan]
    energy_budget_radiation: [.nan, 2834337.7901669904, -3990548.62387917, -3509687.06229956, -4269018.805471339,
      -3760799.8303901195, .nan, -1347453.1493953236, -4537117.395944601, -4119208.5672938195, -4954148.4521048255,
      -4331887.772032076, .nan, -2439856.8326813513, -6084610.426251865, -6272039.349983243, -7038210.218528495,
      -5867775.558791723, .nan, -5289672.7384209465, -7652726.947999384, -8115671.673521282, -8539316.905478893,
      .nan, .nan, -4952015.289762503, -8177105.856359096, -8567004.9253364, .nan, .nan]
    firn_amount: [.nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 125.89962887906829,
      0.0, .nan, 0.0, 0.0, 0.0, 0.0, .nan, .nan, 0.0, 0.0, 0.0, .nan, .nan]
    land_ice_amount: [.nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0,
      0.14117030139750714, 0.0, .nan, 27509.563769658973, 27510.0, 27510.0, 27510.0, .nan, .nan, 27509.372678043434,
      27510.0, 27510.0, .nan, .nan]
    water_budget_ice_melt: [.nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0,
      0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, .nan, .nan, 0.0, 0.0, 0.0, .nan, .nan]
    water_budget_transport: [.nan, 16.43343959527153, 22.180074583554788, 3.8392742971427443, 9.206559117062117,
      -4.272367706427407, .nan, 16.478852212492544, 24.352330817676375, -135.36895485435298, -257.86214814308033,
      -9.312054445394889, .nan, 19.25633984420879, 23.824394760502713, -388.67833868726467, -6.766063829553581,
      -11.399802720182963, .nan, 17.85276932393953, 33.37226285722675, -264.0600205895382, -370.8927120932701,
      .nan, .nan, 17.974614789114323, 25.0117570935963, 4.457921055837024, .nan, .nan]
    water_budget_left_domain: [.nan, 34.70683221465943, 131.61242582517534, 106.29001722774294, 33.99588353210573,
      114.2255817259929, .nan, 29.96808370652417, 0.0, 0.0, 0.0, 73.71162901498617, .nan, 22.88694327511449,
      0.0, 0.0, 0.0, 72.8170921652475, .nan, 28.631124729957147, 0.0, 29.77494300681771, 254.22518069993757,
      .nan, .nan, 36.10789804419197, 138.0854126576855, 107.33282489530086, .nan, .nan]
  later_day: 8
  later:
    surface_snow_amount: [.nan, 13.900655601428582, 18.152861150962824, 7.4158894660714365, 13.59530815412857,
      4.1426050498202205, .nan, 18.073359745015104, 27.233861341063257, 11.530317376614093, 23.456607416058347,
      4.2647548735731515, .nan, 27.58431155123856, 64.36774709127891, 80.25965319387431, 437.2592778702986,
      5.818203232537229, .nan, 31.420127300947996, 54.48593009608103, 42.59955138778058, 61.24042266980254,
      .nan, .nan, 30.225671806468924, 43.79061575934253, 25.280486723237644, .nan, .nan]
    surface_snow_thickness: [.nan, 0.05815514699695503, 0.07229282462314991, 0.030490040361985507, 0.05518162008640762,
      0.017966267305650138, .nan, 0.07472054168031365, 0.10805184479318924, 0.04764384404723634, 0.09535613169330175,
      0.01894960470760825, .nan, 0.1140841336989808, 0.2485384885066497, 0.3115348597156629, 1.4522557141665817,
      0.025933315323036922, .nan, 0.1300258698034348, 0.2156005721422171, 0.1753059192942306, 0.253268738762617,
      .nan, .nan, 0.12506836312427042, 0.1745677028254128, 0.10436005877158813, .nan, .nan]
    surface_temperature: [.nan, 268.23025192853197, 267.97084955826904, 269.0484850471022, 268.0835508150542,
      269.8124669595432, .nan, 267.6523701177546, 267.2207778940471, 268.11615541120165, 266.63702191933527,
      269.5430913259237, .nan, 267.21073907518564, 268.41217585013226, 268.2295855185284, 268.53939498623635,
      269.1235445199345, .nan, 267.5347994808337, 268.3715056853953, 267.8433275014402, 268.0325782674006,
      .nan, .nan, 267.63532132504304, 268.3929444534599, 267.14064815012745, .nan, .nan]
    soil_temperature: [.nan, 271.0139666218187, 271.04582008853686, 271.4904018807266, 271.1437093901853,
      271.85484510129265, .nan, 270.9153293224369, 270.9460164723853, 271.1598911756596, 270.9066192770176,
      271.7777254737567, .nan, 270.8074030269348, 270.9362326105501, 270.90888144691496, 270.9216679770778,
      271.58521981246037, .nan, 270.64210679740404, 270.98041869971445, 270.8479424478174, 270.7404610465941,
      .nan, .nan, 270.55346215361357, 271.0135115165889, 270.86901301755375, .nan, .nan]
    water_budget_precipitation: [.nan, 65.100085286212, 64.92566092300991, 66.16120479844162, 66.96348246968093,
      63.30702368925813, .nan, 66.28219437231883, 66.76719608351046, 68.76813093968232, 69.45157634327958,
      64.9397231494811, .nan, 66.52930857690427, 67.5054931279411, 70.89648056324948, 71.20408913912138,
      65.49306908435913, .nan, 65.43155728557298, 66.11234056270273, 68.57949475626451, 69.14516489893575,
      .nan, .nan, 63.22628527745714, 63.230271681446084, 64.65365359632399, .nan, .nan]
    water_budget_sublimation: [.nan, -0.011805310459636146, 0.0720272247155483, 0.3100091669231002, 0.18358225942522602,
      0.6535185442893964, .nan, -0.030983045684901265, 0.0004405244083163021, 0.2214135619159487, 0.04182578705628191,
      0.6653326603056132, .nan, -0.19516065258391987, -0.4056919572020735, -0.4620515372320816, -0.630888541398235,
      0.352644350517147, .nan, -0.07578459470770522, -0.7275170357792756, -0.7712471866434208, -0.9263491151704367,
      .nan, .nan, 0.05592401231084105, -0.7500984824188497, -0.7146123213570278, .nan, .nan]
    water_budget_outflow: [.nan, 67.64467459051458, 68.88084713088637, 62.2745804625898, 62.45928349606567,
      54.238532388721175, .nan, 64.71866988548118, 63.88522503571516, 61.647445146799356, 58.16669996384571,
      50.69758117020745, .nan, 58.44365840030651, 52.42023539022713, 47.48400896570739, 25.345110610879892,
      48.1928585712161, .nan, 52.37621424429334, 45.72619035962771, 42.80241884745719, 36.39260610770955,
      .nan, .nan, 51.54662620436887, 45.20151149811866, 44.76558230784766, .nan, .nan]
    energy_budget_radiation: [.nan, 12979442.499761533, 5943039.400338061, 11960058.49243363, 5747715.747187954,
      13606571.698816802, .nan, 7014126.211661772, 3655226.884914282, 6828860.050675512, 1999174.1037389403,
      11920486.727082508, .nan, 3723509.2301006843, -813293.4777129536, -1940089.0686356467, -5802020.935926693,
      5998298.7577475775, .nan, -952819.2952759897, -4964881.0728024235, -6543724.873935926, -8753865.789312942,
      .nan, .nan, -1096102.7231315284, -6168957.5431075, -7141316.184035249, .nan, .nan]
    firn_amount: [.nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 136.75223333682015,
      0.0, .nan, 0.0, 0.0, 0.0, 0.0, .nan, .nan, 0.0, 0.0, 0.0, .nan, .nan]
    land_ice_amount: [.nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0,
      0.24947442324281388, 0.0, .nan, 27509.563769658973, 27510.0, 27510.0, 27510.0, .nan, .nan, 27509.372678043434,
      27510.0, 27510.0, .nan, .nan]
    water_budget_ice_melt: [.nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, 0.0, .nan, 0.0, 0.0,
      0.0, 0.0, 0.0, .nan, 0.0, 0.0, 0.0, 0.0, .nan, .nan, 0.0, 0.0, 0.0, .nan, .nan]
    water_budget_transport: [.nan, 16.43343959527153, 22.180074583554788, 3.8392742971427443, 9.274691439938518,
      -4.272367706427407, .nan, 16.478852212492544, 24.352330817676375, -135.36895485435298, -257.78644317631927,
      -9.312054445394889, .nan, 19.303500722056892, 23.876797396362946, -388.61486994089984, -7.2288814392783065,
      -11.129362930088721, .nan, 17.85276932393953, 33.37226285722675, -263.9487717076701, -372.4384852365942,
      .nan, .nan, 17.974614789114323, 25.0117570935963, 4.677803113404302, .nan, .nan]
    water_budget_left_domain: [.nan, 34.70683221465943, 131.61242582517534, 106.29001722774294, 33.99588353210573,
      114.2255817259929, .nan, 29.96808370652417, 0.0, 0.0, 0.0, 73.71162901498617, .nan, 22.88694327511449,
      0.0, 0.0, 0.0, 72.8170921652475, .nan, 28.631124729957147, 0.0, 29.77494300681771, 255.3253311737461,
      .nan, .nan, 36.10789804419197, 138.0854126576855, 107.33282489530086, .nan, .nan]
bands_of_dem:
  config:
    scheme: hybrid
    forcing: {path: hut.csv}
    site: {utc_offset: 1, forcing_elevation: 2600}
    subgrid:
      dem: dem.nc
      crs: EPSG:32632
      mask: mask.nc
      bands: 2
      aspects: 2
      forest_fraction: {path: forest.nc}
      ice_thickness: {path: ice.nc}
    initial: {soil_temperature: 271.0, surface_snow_amount: 80.0}
  cells: [open, forest]
  names by part:
    area:
      units: '1'
      grid: 3
      uses: [write]
    latitude:
      units: degrees_north
      grid: 3
      uses: [set, write]
    longitude:
      units: degrees_east
      grid: 3
      uses: [set, write]
    elevation:
      units: m
      grid: 3
      uses: [set, write]
    forcing_elevation:
      units: m
      grid: 3
      uses: [set, write]
    slope:
      units: degree
      grid: 3
      uses: [set, write]
    aspect:
      units: degree
      grid: 3
      uses: [set, write]
    sky_view:
      units: '1'
      grid: 3
      uses: [set, write]
    ice_thickness:
      units: m
      grid: 3
      uses: [write]
    utc_offset:
      units: h
      grid: 3
      uses: [set, write]
    temperature_height:
      units: m
      grid: 3
      uses: [set, write]
    wind_height:
      units: m
      grid: 3
      uses: [set, write]
    temperature_height_above_snow:
      units: '1'
      grid: 3
      uses: [set, write]
    snow_free_albedo:
      units: '1'
      grid: 3
      uses: [set, write]
    forest_fraction:
      units: '1'
      grid: 3
      uses: [set, write]
    forest_type:
      units: '1'
      grid: 3
      uses: [set, write]
    canopy_height:
      units: m
      grid: 3
      uses: [set, write]
    leaf_area_index:
      units: '1'
      grid: 3
      uses: [set, write]
    albedo_max:
      units: '1'
      grid: 3
      uses: [set, write]
    albedo_refresh_amount:
      units: kg m-2
      grid: 3
      uses: [set, write]
    direct_share:
      units: '1'
      grid: 3
      uses: [set, write]
    dry_grain_growth:
      units: m2 s-1
      grid: 3
      uses: [set, write]
    wet_grain_growth:
      units: m2 s-1
      grid: 3
      uses: [set, write]
    dirt_darkening:
      units: '1'
      grid: 3
      uses: [set, write]
    dirt_melt_amount:
      units: kg m-2
      grid: 3
      uses: [set, write]
    dirt_burial_amount:
      units: kg m-2
      grid: 3
      uses: [set, write]
    snow_impurity:
      units: kg kg-1
      grid: 3
      uses: [set, write]
    soot_deposition:
      units: kg m-2 s-1
      grid: 3
      uses: [set, write]
    dust_deposition:
      units: kg m-2 s-1
      grid: 3
      uses: [set, write]
    impurity_scavenging:
      units: '1'
      grid: 3
      uses: [set, write]
    wind_slab_density:
      units: kg m-3
      grid: 3
      uses: [set, write]
    wind_slab_time:
      units: day
      grid: 3
      uses: [set, write]
    blowing_sublimation_factor:
      units: '1'
      grid: 3
      uses: [set, write]
    canopy_wind_extinction:
      units: '1'
      grid: 3
      uses: [set, write]
    canopy_snow_capacity:
      units: kg m-2
      grid: 3
      uses: [set, write]
    canopy_snow_albedo:
      units: '1'
      grid: 3
      uses: [set, write]
    canopy_sublimation_factor:
      units: '1'
      grid: 3
      uses: [set, write]
    canopy_shortwave_extinction:
      units: '1'
      grid: 3
      uses: [set, write]
    canopy_longwave_extinction:
      units: '1'
      grid: 3
      uses: [set, write]
    canopy_unloading_time:
      units: s
      grid: 3
      uses: [set, write]
    canopy_melt_unloading:
      units: '1'
      grid: 3
      uses: [set, write]
    leaf_clumping:
      units: '1'
      grid: 3
      uses: [set, write]
    stem_clumping:
      units: '1'
      grid: 3
      uses: [set, write]
    stem_snow_share:
      units: '1'
      grid: 3
      uses: [set, write]
    density_max:
      units: kg m-3
      grid: 3
      uses: [set, write]
    own_weight_share:
      units: '1'
      grid: 3
      uses: [set, write]
    viscosity:
      units: Pa s
      grid: 3
      uses: [set, write]
    viscosity_temperature_factor:
      units: K-1
      grid: 3
      uses: [set, write]
    viscosity_density_factor:
      units: m3 kg-1
      grid: 3
      uses: [set, write]
    metamorphism_rate:
      units: s-1
      grid: 3
      uses: [set, write]
    metamorphism_temperature_factor:
      units: K-1
      grid: 3
      uses: [set, write]
    metamorphism_density_factor:
      units: m3 kg-1
      grid: 3
      uses: [set, write]
    metamorphism_density:
      units: kg m-3
      grid: 3
      uses: [set, write]
    wet_softening:
      units: '1'
      grid: 3
      uses: [set, write]
    wind_packing_rate:
      units: m-1
      grid: 3
      uses: [set, write]
    implicit_weight:
      units: '1'
      grid: 3
      uses: [set, write]
    conductivity_offset:
      units: W m-1 K-1
      grid: 3
      uses: [set, write]
    conductivity_density_factor:
      units: W m5 K-1 kg-2
      grid: 3
      uses: [set, write]
    vapour_conductivity_offset:
      units: W m-1 K-1
      grid: 3
      uses: [set, write]
    vapour_conductivity_factor:
      units: W m-1
      grid: 3
      uses: [set, write]
    vapour_conductivity_shift:
      units: K
      grid: 3
      uses: [set, write]
    von_karman:
      units: '1'
      grid: 3
      uses: [set, write]
    richardson_max:
      units: '1'
      grid: 3
      uses: [set, write]
    windless_conductance:
      units: W m-2 K-1
      grid: 3
      uses: [set, write]
    fresh_snow_density_min:
      units: kg m-3
      grid: 3
      uses: [set, write]
    firn_albedo:
      units: '1'
      grid: 3
      uses: [set, write]
    ice_albedo:
      units: '1'
      grid: 3
      uses: [set, write]
    snow_amount_max:
      units: kg m-2
      grid: 3
      uses: [set, write]
    firn_time:
      units: day
      grid: 3
      uses: [set, write]
    middle_layer_max:
      units: m
      grid: 3
      uses: [set, write]
    ice_specific_heat:
      units: J kg-1 K-1
      grid: 3
      uses: [set, write]
    water_specific_heat:
      units: J kg-1 K-1
      grid: 3
      uses: [set, write]
    snow_threshold:
      units: K
      grid: 3
      uses: [set, write]
    snow_threshold_width:
      units: K
      grid: 3
      uses: [set, write]
    irreducible_saturation:
      units: '1'
      grid: 3
      uses: [set, write]
    cover_roughness:
      units: m
      grid: 3
      uses: [set, write]
    cover_density_exponent:
      units: '1'
      grid: 3
      uses: [set, write]
    soil_moisture:
      units: m3 m-3
      grid: 3
      uses: [set, write]
    soil_field_capacity:
      units: m3 m-3
      grid: 3
      uses: [set, write]
    soil_sand:
      units: percent
      grid: 3
      uses: [set, write]
    soil_clay:
      units: percent
      grid: 3
      uses: [set, write]
    snow_roughness:
      units: m
      grid: 3
      uses: [set, write]
    snow_heat_roughness_ratio:
      units: '1'
      grid: 3
      uses: [set, write]
    ground_roughness:
      units: m
      grid: 3
      uses: [set, write]
    ground_heat_roughness_ratio:
      units: '1'
      grid: 3
      uses: [set, write]
    snow_emissivity:
      units: '1'
      grid: 3
      uses: [set, write]
    ground_emissivity:
      units: '1'
      grid: 3
      uses: [set, write]
    ground_resistance:
      units: s m-1
      grid: 3
      uses: [set, write]
    forest_resistance:
      units: s m-1
      grid: 3
      uses: [set, write]
    wind_min:
      units: m s-1
      grid: 3
      uses: [set, write]
    temperature_lapse_rate:
      units: K m-1
      grid: 3
      uses: [set, write]
    humidity_gradient:
      units: m-1
      grid: 3
      uses: [set, write]
    precipitation_gradient:
      units: m-1
      grid: 3
      uses: [set, write]
    air_temperature:
      units: K
      grid: 3
      uses: [write]
    specific_humidity:
      units: '1'
      grid: 3
      uses: [write]
    surface_air_pressure:
      units: Pa
      grid: 3
      uses: [write]
    wind_speed:
      units: m s-1
      grid: 3
      uses: [write]
    surface_downwelling_shortwave_flux_in_air:
      units: W m-2
      grid: 3
      uses: [write]
    surface_downwelling_longwave_flux_in_air:
      units: W m-2
      grid: 3
      uses: [write]
    precipitation_flux:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    surface_snow_amount:
      units: kg m-2
      grid: 3
      uses: [set, write]
    lwe_thickness_of_surface_snow_amount:
      units: m
      grid: 3
      uses: [set, write]
    surface_snow_thickness:
      units: m
      grid: 3
      uses: [set, write]
    surface_snow_density:
      units: kg m-3
      grid: 3
      uses: [set, write]
    temperature_in_surface_snow:
      units: K
      grid: 3
      uses: [set, write]
    liquid_water_content_of_surface_snow:
      units: kg m-2
      grid: 3
      uses: [set, write]
    surface_albedo_assuming_deep_snow:
      units: '1'
      grid: 3
      uses: [set, write]
    surface_snow_area_fraction:
      units: '1'
      grid: 3
      uses: [set, write]
    surface_albedo:
      units: '1'
      grid: 3
      uses: [write]
    surface_temperature:
      units: K
      grid: 3
      uses: [write]
    surface_roughness_length:
      units: m
      grid: 3
      uses: [write]
    canopy_snow_amount:
      units: kg m-2
      grid: 3
      uses: [set, write]
    thermal_energy_content_of_surface_snow:
      units: J m-2
      grid: 3
      uses: [write]
    surface_snow_melt_flux:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    surface_snow_and_ice_refreezing_flux:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    surface_snow_sublimation_flux:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    liquid_water_mass_flux_into_soil_due_to_surface_snow_melt:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    soil_surface_water__incoming_mass_flux:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    soil_surface_water__incoming_volume_flux:
      units: m s-1
      grid: 3
      uses: [write]
    surface_upward_sensible_heat_flux:
      units: W m-2
      grid: 3
      uses: [write]
    surface_upward_latent_heat_flux:
      units: W m-2
      grid: 3
      uses: [write]
    surface_upwelling_shortwave_flux_in_air:
      units: W m-2
      grid: 3
      uses: [write]
    surface_upwelling_longwave_flux_in_air:
      units: W m-2
      grid: 3
      uses: [write]
    downward_heat_flux_at_ground_level_in_soil:
      units: W m-2
      grid: 3
      uses: [write]
    soil_temperature:
      units: K
      grid: 3
      uses: [set, write]
    water_evaporation_flux_from_soil:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    surface_blowing_snow_sublimation_flux:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    surface_visible_albedo:
      units: '1'
      grid: 3
      uses: [write]
    surface_near_infrared_albedo:
      units: '1'
      grid: 3
      uses: [write]
    visible_fraction_of_shortwave_flux:
      units: '1'
      grid: 3
      uses: [write]
    cosine_of_solar_zenith_angle:
      units: '1'
      grid: 3
      uses: [write]
    snowpack__melt_volume_flux:
      units: m s-1
      grid: 3
      uses: [write]
    soil_surface_water__incoming_depth:
      units: m
      grid: 3
      uses: [write]
    firn_amount:
      units: kg m-2
      grid: 3
      uses: [write]
    land_ice_amount:
      units: kg m-2
      grid: 3
      uses: [write]
    land_ice_surface_melt_flux:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    land_ice_sublimation_flux:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    water_budget_initial:
      units: kg m-2
      grid: 3
      uses: [write]
    water_budget_precipitation:
      units: kg m-2
      grid: 3
      uses: [write]
    water_budget_sublimation:
      units: kg m-2
      grid: 3
      uses: [write]
    water_budget_outflow:
      units: kg m-2
      grid: 3
      uses: [write]
    water_budget_increment:
      units: kg m-2
      grid: 3
      uses: [write]
    water_budget_storage:
      units: kg m-2
      grid: 3
      uses: [write]
    water_budget_residual:
      units: kg m-2
      grid: 3
      uses: [write]
    energy_budget_initial:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_radiation:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_sensible:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_latent:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_advection:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_created:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_export:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_increment:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_storage:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_residual:
      units: J m-2
      grid: 3
      uses: [write]
    water_budget_ice_melt:
      units: kg m-2
      grid: 3
      uses: [write]
  saved_on_day: 5
  saved:
    surface_snow_amount: [116.60849919787904]
    surface_snow_thickness: [0.45696434604338126]
    surface_temperature: [267.6569225166352]
    soil_temperature: [270.93849238492453]
    water_budget_precipitation: [42.05627854000001]
    water_budget_sublimation: [5.132739130467252]
    water_budget_outflow: [0.3150402116537172]
    energy_budget_radiation: [20666636.924199797]
    firn_amount: [0.0]
    land_ice_amount: [8753.18181818182]
    water_budget_ice_melt: [0.0]
    subgrid_surface_snow_amount: [.nan, .nan, 118.87904875557604, 115.19038399846542, 115.70895526000115,
      115.34966610033243, .nan, .nan, .nan, .nan, 118.92849293279234, 114.99450560685636, 117.86939844370738,
      115.29351093804773, .nan, .nan]
    subgrid_area: [0.0, 0.0, 0.05454545454545456, 0.0818181818181818, 0.14545454545454545, 0.21818181818181817,
      0.0, 0.0, 0.0, 0.0, 0.12727272727272726, 0.05454545454545454, 0.23636363636363636, 0.0818181818181818,
      0.0, 0.0]
    subgrid_elevation: [.nan, .nan, 2313.6666666666665, 2313.666666666667, 2314.2500000000005, 2314.25,
      .nan, .nan, .nan, .nan, 2415.0, 2357.5, 2422.230769230769, 2364.6666666666665, .nan, .nan]
  later_day: 8
  later:
    surface_snow_amount: [64.2328756518031]
    surface_snow_thickness: [0.2147031063984669]
    surface_temperature: [272.4602267597335]
    soil_temperature: [271.97654898902675]
    water_budget_precipitation: [63.09893854000002]
    water_budget_sublimation: [4.159847369951601]
    water_budget_outflow: [74.87327376363974]
    energy_budget_radiation: [38282374.5762404]
    firn_amount: [0.0]
    land_ice_amount: [8753.014759936425]
    water_budget_ice_melt: [0.0]
    subgrid_surface_snow_amount: [.nan, .nan, 48.65218756126414, 95.80367257377674, 14.180928780176618,
      85.35325447671914, .nan, .nan, .nan, .nan, 73.42093946149377, 100.35615695098464, 46.223121214506605,
      89.3628810554097, .nan, .nan]
    subgrid_area: [0.0, 0.0, 0.05454545454545456, 0.0818181818181818, 0.14545454545454545, 0.21818181818181817,
      0.0, 0.0, 0.0, 0.0, 0.12727272727272726, 0.05454545454545454, 0.23636363636363636, 0.0818181818181818,
      0.0, 0.0]
    subgrid_elevation: [.nan, .nan, 2313.6666666666665, 2313.666666666667, 2314.2500000000005, 2314.25,
      .nan, .nan, .nan, .nan, 2415.0, 2357.5, 2422.230769230769, 2364.6666666666665, .nan, .nan]
bands_daily:
  config:
    scheme: orchidee-es
    forcing: {path: daily.csv}
    site: {latitude: 46.8, forcing_elevation: 1900, ice_thickness: 0}
    subgrid:
      area: [4, 3, 2]
      elevation: [1500, 1900, 3400]
      forest_fraction: [0.6, 0.3, 0]
    initial: {soil_temperature: 271.0, surface_snow_amount: 1500.0}
  cells: [open, forest]
  names by part:
    area:
      units: '1'
      grid: 3
      uses: [write]
    latitude:
      units: degrees_north
      grid: 3
      uses: [set, write]
    longitude:
      units: degrees_east
      grid: 3
      uses: [set, write]
    elevation:
      units: m
      grid: 3
      uses: [set, write]
    forcing_elevation:
      units: m
      grid: 3
      uses: [set, write]
    ice_thickness:
      units: m
      grid: 3
      uses: [write]
    utc_offset:
      units: h
      grid: 3
      uses: [set, write]
    temperature_height:
      units: m
      grid: 3
      uses: [set, write]
    wind_height:
      units: m
      grid: 3
      uses: [set, write]
    temperature_height_above_snow:
      units: '1'
      grid: 3
      uses: [set, write]
    snow_free_albedo:
      units: '1'
      grid: 3
      uses: [set, write]
    forest_fraction:
      units: '1'
      grid: 3
      uses: [set, write]
    forest_type:
      units: '1'
      grid: 3
      uses: [set, write]
    canopy_height:
      units: m
      grid: 3
      uses: [set, write]
    leaf_area_index:
      units: '1'
      grid: 3
      uses: [set, write]
    albedo_max:
      units: '1'
      grid: 3
      uses: [set, write]
    albedo_min:
      units: '1'
      grid: 3
      uses: [set, write]
    albedo_refresh_amount:
      units: kg m-2
      grid: 3
      uses: [set, write]
    albedo_wet_decay:
      units: day-1
      grid: 3
      uses: [set, write]
    albedo_dry_decay:
      units: day-1
      grid: 3
      uses: [set, write]
    canopy_wind_extinction:
      units: '1'
      grid: 3
      uses: [set, write]
    canopy_snow_capacity:
      units: kg m-2
      grid: 3
      uses: [set, write]
    canopy_snow_albedo:
      units: '1'
      grid: 3
      uses: [set, write]
    canopy_sublimation_factor:
      units: '1'
      grid: 3
      uses: [set, write]
    canopy_shortwave_extinction:
      units: '1'
      grid: 3
      uses: [set, write]
    canopy_longwave_extinction:
      units: '1'
      grid: 3
      uses: [set, write]
    canopy_unloading_time:
      units: s
      grid: 3
      uses: [set, write]
    canopy_melt_unloading:
      units: '1'
      grid: 3
      uses: [set, write]
    density_max:
      units: kg m-3
      grid: 3
      uses: [set, write]
    own_weight_share:
      units: '1'
      grid: 3
      uses: [set, write]
    viscosity:
      units: Pa s
      grid: 3
      uses: [set, write]
    viscosity_temperature_factor:
      units: K-1
      grid: 3
      uses: [set, write]
    viscosity_density_factor:
      units: m3 kg-1
      grid: 3
      uses: [set, write]
    metamorphism_rate:
      units: s-1
      grid: 3
      uses: [set, write]
    metamorphism_temperature_factor:
      units: K-1
      grid: 3
      uses: [set, write]
    metamorphism_density_factor:
      units: m3 kg-1
      grid: 3
      uses: [set, write]
    metamorphism_density:
      units: kg m-3
      grid: 3
      uses: [set, write]
    implicit_weight:
      units: '1'
      grid: 3
      uses: [set, write]
    conductivity_offset:
      units: W m-1 K-1
      grid: 3
      uses: [set, write]
    conductivity_density_factor:
      units: W m5 K-1 kg-2
      grid: 3
      uses: [set, write]
    vapour_conductivity_offset:
      units: W m-1 K-1
      grid: 3
      uses: [set, write]
    vapour_conductivity_factor:
      units: W m-1
      grid: 3
      uses: [set, write]
    vapour_conductivity_shift:
      units: K
      grid: 3
      uses: [set, write]
    von_karman:
      units: '1'
      grid: 3
      uses: [set, write]
    fresh_snow_density_min:
      units: kg m-3
      grid: 3
      uses: [set, write]
    firn_albedo:
      units: '1'
      grid: 3
      uses: [set, write]
    ice_albedo:
      units: '1'
      grid: 3
      uses: [set, write]
    snow_amount_max:
      units: kg m-2
      grid: 3
      uses: [set, write]
    firn_time:
      units: day
      grid: 3
      uses: [set, write]
    middle_layer_max:
      units: m
      grid: 3
      uses: [set, write]
    ice_specific_heat:
      units: J kg-1 K-1
      grid: 3
      uses: [set, write]
    water_specific_heat:
      units: J kg-1 K-1
      grid: 3
      uses: [set, write]
    snow_threshold:
      units: K
      grid: 3
      uses: [set, write]
    retention_min:
      units: '1'
      grid: 3
      uses: [set, write]
    retention_max:
      units: '1'
      grid: 3
      uses: [set, write]
    retention_density:
      units: kg m-3
      grid: 3
      uses: [set, write]
    half_cover_amount:
      units: kg m-2
      grid: 3
      uses: [set, write]
    soil_moisture:
      units: m3 m-3
      grid: 3
      uses: [set, write]
    soil_porosity:
      units: m3 m-3
      grid: 3
      uses: [set, write]
    soil_field_capacity:
      units: m3 m-3
      grid: 3
      uses: [set, write]
    snow_roughness:
      units: m
      grid: 3
      uses: [set, write]
    snow_heat_roughness_ratio:
      units: '1'
      grid: 3
      uses: [set, write]
    ground_roughness:
      units: m
      grid: 3
      uses: [set, write]
    ground_heat_roughness_ratio:
      units: '1'
      grid: 3
      uses: [set, write]
    snow_emissivity:
      units: '1'
      grid: 3
      uses: [set, write]
    ground_emissivity:
      units: '1'
      grid: 3
      uses: [set, write]
    ground_resistance:
      units: s m-1
      grid: 3
      uses: [set, write]
    forest_resistance:
      units: s m-1
      grid: 3
      uses: [set, write]
    wind_min:
      units: m s-1
      grid: 3
      uses: [set, write]
    temperature_lapse_rate:
      units: K m-1
      grid: 3
      uses: [set, write]
    humidity_gradient:
      units: m-1
      grid: 3
      uses: [set, write]
    precipitation_gradient:
      units: m-1
      grid: 3
      uses: [set, write]
    air_temperature:
      units: K
      grid: 3
      uses: [write]
    specific_humidity:
      units: '1'
      grid: 3
      uses: [write]
    surface_air_pressure:
      units: Pa
      grid: 3
      uses: [write]
    wind_speed:
      units: m s-1
      grid: 3
      uses: [write]
    surface_downwelling_shortwave_flux_in_air:
      units: W m-2
      grid: 3
      uses: [write]
    surface_downwelling_longwave_flux_in_air:
      units: W m-2
      grid: 3
      uses: [write]
    precipitation_flux:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    surface_snow_amount:
      units: kg m-2
      grid: 3
      uses: [set, write]
    lwe_thickness_of_surface_snow_amount:
      units: m
      grid: 3
      uses: [set, write]
    surface_snow_thickness:
      units: m
      grid: 3
      uses: [set, write]
    surface_snow_density:
      units: kg m-3
      grid: 3
      uses: [set, write]
    temperature_in_surface_snow:
      units: K
      grid: 3
      uses: [set, write]
    liquid_water_content_of_surface_snow:
      units: kg m-2
      grid: 3
      uses: [set, write]
    surface_albedo_assuming_deep_snow:
      units: '1'
      grid: 3
      uses: [set, write]
    surface_snow_area_fraction:
      units: '1'
      grid: 3
      uses: [set, write]
    surface_albedo:
      units: '1'
      grid: 3
      uses: [write]
    surface_temperature:
      units: K
      grid: 3
      uses: [write]
    surface_roughness_length:
      units: m
      grid: 3
      uses: [write]
    canopy_snow_amount:
      units: kg m-2
      grid: 3
      uses: [set, write]
    thermal_energy_content_of_surface_snow:
      units: J m-2
      grid: 3
      uses: [write]
    surface_snow_melt_flux:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    surface_snow_and_ice_refreezing_flux:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    surface_snow_sublimation_flux:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    liquid_water_mass_flux_into_soil_due_to_surface_snow_melt:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    soil_surface_water__incoming_mass_flux:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    soil_surface_water__incoming_volume_flux:
      units: m s-1
      grid: 3
      uses: [write]
    surface_upward_sensible_heat_flux:
      units: W m-2
      grid: 3
      uses: [write]
    surface_upward_latent_heat_flux:
      units: W m-2
      grid: 3
      uses: [write]
    surface_upwelling_shortwave_flux_in_air:
      units: W m-2
      grid: 3
      uses: [write]
    surface_upwelling_longwave_flux_in_air:
      units: W m-2
      grid: 3
      uses: [write]
    downward_heat_flux_at_ground_level_in_soil:
      units: W m-2
      grid: 3
      uses: [write]
    soil_temperature:
      units: K
      grid: 3
      uses: [set, write]
    water_evaporation_flux_from_soil:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    snowpack__melt_volume_flux:
      units: m s-1
      grid: 3
      uses: [write]
    soil_surface_water__incoming_depth:
      units: m
      grid: 3
      uses: [write]
    firn_amount:
      units: kg m-2
      grid: 3
      uses: [write]
    land_ice_amount:
      units: kg m-2
      grid: 3
      uses: [write]
    land_ice_surface_melt_flux:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    land_ice_sublimation_flux:
      units: kg m-2 s-1
      grid: 3
      uses: [write]
    water_budget_initial:
      units: kg m-2
      grid: 3
      uses: [write]
    water_budget_precipitation:
      units: kg m-2
      grid: 3
      uses: [write]
    water_budget_sublimation:
      units: kg m-2
      grid: 3
      uses: [write]
    water_budget_outflow:
      units: kg m-2
      grid: 3
      uses: [write]
    water_budget_increment:
      units: kg m-2
      grid: 3
      uses: [write]
    water_budget_storage:
      units: kg m-2
      grid: 3
      uses: [write]
    water_budget_residual:
      units: kg m-2
      grid: 3
      uses: [write]
    energy_budget_initial:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_radiation:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_sensible:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_latent:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_advection:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_created:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_export:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_increment:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_storage:
      units: J m-2
      grid: 3
      uses: [write]
    energy_budget_residual:
      units: J m-2
      grid: 3
      uses: [write]
    water_budget_ice_melt:
      units: kg m-2
      grid: 3
      uses: [write]
  saved_on_day: 172
  saved:
    surface_snow_amount: [1772.4219391731892]
    surface_snow_thickness: [3.5444207485130064]
    surface_temperature: [257.757707680957]
    soil_temperature: [270.6778542361434]
    water_budget_precipitation: [395.9999999999991]
    water_budget_sublimation: [11.460899671131983]
    water_budget_outflow: [112.1171611556713]
    energy_budget_radiation: [78165770.24885607]
    firn_amount: [0.0]
    land_ice_amount: [0.0]
    water_budget_ice_melt: [0.0]
    subgrid_surface_snow_amount: [1657.864271371685, 1843.8939325572956, 1894.3292847000382]
    subgrid_area: [0.4444444444444444, 0.3333333333333333, 0.2222222222222222]
    subgrid_elevation: [1500.0, 1900.0, 3400.0]
  later_day: 420
  later:
    surface_snow_amount: [53.67929326113265]
    surface_snow_thickness: [0.22279448916337916]
    surface_temperature: [261.412336331759]
    soil_temperature: [269.6970529919557]
    water_budget_precipitation: [912.9999999999927]
    water_budget_sublimation: [17.047999666644518]
    water_budget_outflow: [2045.2985227561596]
    energy_budget_radiation: [1676340204.174249]
    firn_amount: [292.55283977077454]
    land_ice_amount: [4.4213445452882665]
    water_budget_ice_melt: [0.0]
    subgrid_surface_snow_amount: [0.0, 36.074210893084725, 187.44550333546982]
    subgrid_area: [0.4444444444444444, 0.3333333333333333, 0.2222222222222222]
    subgrid_elevation: [1500.0, 1900.0, 3400.0]
daily_host:
  config:
    scheme: hybrid
    inputs: {daily: true}
    site: {latitude: 46.8, elevation: 1900}
  cells: [open]
  names by part: {}
  saved_on_day: 172
  saved:
    surface_snow_amount: [316.72559877492876]
    surface_snow_thickness: [1.1498189089933213]
    surface_temperature: [256.7716447361844]
    soil_temperature: [272.8200887593896]
    water_budget_precipitation: [395.9999999999991]
    water_budget_sublimation: [5.8727771200769]
    water_budget_outflow: [73.40162410499413]
    energy_budget_radiation: [-205858168.9036674]
  later_day: 178
  later:
    surface_snow_amount: [325.65801783334877]
    surface_snow_thickness: [1.046206014863901]
    surface_temperature: [264.9277357519798]
    soil_temperature: [272.9629537793252]
    water_budget_precipitation: [405.6999999999998]
    water_budget_sublimation: [6.640358061656746]
    water_budget_outflow: [73.40162410499413]
    energy_budget_radiation: [-210404748.8331974]
