members_at_sites:
  scheme: hybrid
  cells: [open]
  calls:
    ensemble:
      arguments:
        source: lower
        parameters:
          precipitation_factor: [0.7, 1.4]
          snow_roughness: null
        options:
          snow_cover: [dutra, niu_yang]
        members: 3
        seed: 7
      gives:
        precipitation_factor: [1.0208110577922445, 1.2190066722761213, 0.8632945335207141, 1.0208110577922445,
          1.2190066722761213, 0.8632945335207141]
        snow_roughness: [0.00043919445680040096, 0.009256816273031047, 0.0038172736301923357, 0.00043919445680040096,
          0.009256816273031047, 0.0038172736301923357]
        swe: [39.936496668862375, 47.74192411854241, 33.743158554907055, 40.10242004587873, 47.953201501032844,
          33.79745174301794]
        depth: [0.28655245510817956, 0.33961581842710614, 0.2443924658647072, 0.28778058331133965, 0.3412004190917697,
          0.24489629760427187]
        observed_depth: 0.34
        observed_swe: 51.0
    sensitivity:
      arguments:
        source: lower
        parameters:
          precipitation_factor: [0.7, 1.4]
          snow_roughness: null
        trajectories: 3
        seed: 8
      gives:
        mu_star: [0.1519980739360873, 0.00040820362380199665, 0.2921299974132649, 0.06779709571190272,
          20.194447452274357, 0.06360281563465175]
        mu: [0.1519980739360873, -2.208310265711111e-05, -0.2921299974132649, 0.06779709571190272, 20.194447452274357,
          -0.0061489702876160734]
        sigma: [0.028913456608663537, 0.0005773011839147861, 0.09870968847365094, 0.08431854841087177,
          4.9378555941676705, 0.0907683335557204]
    calibrate:
      arguments:
        source: [lower, upper]
        parameters:
          precipitation_factor: [0.7, 1.4]
          snow_roughness: null
        iterations: 2
        seed: 9
      gives:
        nrmse:
        - - [2.295195998969277, 2.3617888893129773]
          - [2.296115520060319, 2.4391885770959885]
        - - [2.1065279790292464, 2.0685889168970877]
          - [2.1042209202464863, 2.071540716064651]
        - - [2.107525848106536, 2.068312828253691]
          - [2.1037602052916737, 2.0733826968696247]
        before: [1.0, 0.00827]
        fitted: [0.7451624198062237, 0.00025320103566309226]
        left_out:
        - [0.7421011497514106, 0.0006871807826105901]
        - [0.74829201349787, 0.0010488082516681432]
members_daily:
  scheme: htessel
  cells: [open]
  calls:
    ensemble:
      arguments:
        source:
          forcing: {path: daily.csv}
          site: {latitude: 46.8, elevation: 1900}
        parameters:
          precipitation_factor: [0.7, 1.4]
          snow_roughness: null
        options:
          snow_cover: [dutra, niu_yang]
        members: 3
        seed: 7
      gives:
        precipitation_factor: [1.0208110577922445, 1.2190066722761213, 0.8632945335207141, 1.0208110577922445,
          1.2190066722761213, 0.8632945335207141]
        snow_roughness: [0.00043919445680040096, 0.009256816273031047, 0.0038172736301923357, 0.00043919445680040096,
          0.009256816273031047, 0.0038172736301923357]
        swe: [101.3830215045165, 126.28990482994648, 81.61867035240458, 100.83064876210837, 126.64762353247914,
          80.30275521889436]
        depth: [0.37722901069185116, 0.44414203678145964, 0.3154683719094486, 0.3754978473569264, 0.44461439038351513,
          0.31072064172740627]
    sensitivity:
      arguments:
        source:
          forcing: {path: daily.csv}
          site: {latitude: 46.8, elevation: 1900}
        parameters:
          precipitation_factor: [0.7, 1.4]
          snow_roughness: null
        observations: observations.csv
        trajectories: 3
        seed: 8
      gives:
        mu_star: [0.3130536201903103, 0.011568079958186525, 0.1427692687717024, 0.08905149567629755, 94.44184709335734,
          1.6428130185617154]
        mu: [0.3130536201903103, -0.011568079958186525, -0.1427692687717024, 0.08905149567629755, 94.44184709335734,
          -1.6428130185617154]
        sigma: [0.04074077097940156, 0.006009756346119151, 0.0263170948077125, 0.03971823344070926, 22.652816930944823,
          0.4201371561134228]
    calibrate:
      arguments:
        source:
          forcing: {path: daily.csv}
          site: {latitude: 46.8, elevation: 1900}
        parameters:
          precipitation_factor: [0.7, 1.4]
          snow_roughness: null
        observations: observations.csv
        iterations: 2
        seed: 9
      gives:
        nrmse:
        - - [0.7240896010397699, 0.5545602351102873]
          - [0.6296695891404293, 0.5014728158393905]
        - - [0.591156984407641, 0.3199682856104692]
          - [0.5000966753603567, 0.30261400107180336]
        - - [0.5939688928419881, 0.3267889463381587]
          - [0.5014516474710966, 0.30249524084574475]
        before: [1.0, 0.0013]
        fitted: [0.7823643144507256, 0.009213976843166284]
        left_out:
        - [0.7843980486014915, 0.0034984064764908528]
        - [0.7770289535590684, 0.008261419510835656]
members_from_restart:
  scheme: hybrid
  cells: [open]
  calls:
    ensemble:
      arguments:
        source:
          forcing: {path: daily.csv}
          site: {latitude: 46.8, elevation: 1900}
          initial: {restart: restart.nc}
        parameters:
          precipitation_factor: [0.7, 1.4]
          snow_roughness: null
        options:
          snow_cover: [dutra, niu_yang]
        members: 3
        seed: 7
      gives:
        precipitation_factor: [1.0208110577922445, 1.2190066722761213, 0.8632945335207141, 1.0208110577922445,
          1.2190066722761213, 0.8632945335207141]
        snow_roughness: [0.00043919445680040096, 0.009256816273031047, 0.0038172736301923357, 0.00043919445680040096,
          0.009256816273031047, 0.0038172736301923357]
        swe: [117.48753423495846, 134.86852638809435, 99.44637204362984, 118.58772175111939, 135.61594801839541,
          100.57316833329479]
        depth: [0.4264591578828803, 0.4818999228866018, 0.3687568163346185, 0.43004945348315776, 0.48430299052255843,
          0.37261206539400393]
    sensitivity:
      arguments:
        source:
          forcing: {path: daily.csv}
          site: {latitude: 46.8, elevation: 1900}
          initial: {restart: restart.nc}
        parameters:
          precipitation_factor: [0.7, 1.4]
          snow_roughness: null
        observations: observations.csv
        trajectories: 3
        seed: 8
      gives:
        mu_star: [0.3114330930443012, 0.01544469154842564, 0.08491234713105035, 0.10475918733651401, 89.03473085727819,
          6.747199706217432]
        mu: [0.3114330930443012, -0.01544469154842564, -0.08491234713105035, 0.10475918733651401, 89.03473085727819,
          -6.747199706217432]
        sigma: [0.023295926226482563, 0.011151677543285693, 0.03075415149865351, 0.05818285538345128,
          13.741159835612978, 4.640067960963144]
    calibrate:
      arguments:
        source:
          forcing: {path: daily.csv}
          site: {latitude: 46.8, elevation: 1900}
          initial: {restart: restart.nc}
        parameters:
          precipitation_factor: [0.7, 1.4]
          snow_roughness: null
        observations: observations.csv
        iterations: 2
        seed: 9
      gives:
        nrmse:
        - - [0.849640926671963, 0.6855019363593962]
          - [0.7225501711946516, 0.5694328178420907]
        - - [0.5535659558716749, 0.35863532006856147]
          - [0.5666374428323865, 0.2924849231023728]
        - - [0.5918138286900098, 0.40254704237521494]
          - [0.5679126696179975, 0.2952618831691722]
        before: [1.0, 0.004]
        fitted: [0.7016556716846363, 0.0074766762081465285]
        left_out:
        - [0.7434014270961126, 0.004337867534365966]
        - [0.7002056108995318, 0.009210862220069648]
members_in_bands:
  scheme: hybrid
  cells: [open, forest]
  calls:
    ensemble:
      arguments:
        source:
          forcing: {path: daily.csv}
          site: {latitude: 46.8, forcing_elevation: 1900}
          subgrid:
            area: [4, 3, 2]
            elevation: [1500, 1900, 3400]
            forest_fraction: [0.6, 0.3, 0]
        parameters:
          precipitation_factor: [0.7, 1.4]
          snow_roughness: null
        options:
          snow_cover: [dutra, niu_yang]
        members: 3
        seed: 7
      gives:
        precipitation_factor: [1.0208110577922445, 1.2190066722761213, 0.8632945335207141, 1.0208110577922445,
          1.2190066722761213, 0.8632945335207141]
        snow_roughness: [0.00043919445680040096, 0.009256816273031047, 0.0038172736301923357, 0.00043919445680040096,
          0.009256816273031047, 0.0038172736301923357]
        swe: [113.5897077584281, 142.79275027064176, 87.5131530880026, 120.2571377721786, 148.7487763088229,
          94.84293951092701]
        depth: [0.42226682207967664, 0.5136616021683543, 0.33771814810891776, 0.4434058511153533, 0.531740995204052,
          0.3618814537266872]
    sensitivity:
      arguments:
        source:
          forcing: {path: daily.csv}
          site: {latitude: 46.8, forcing_elevation: 1900}
          subgrid:
            area: [4, 3, 2]
            elevation: [1500, 1900, 3400]
            forest_fraction: [0.6, 0.3, 0]
        parameters:
          precipitation_factor: [0.7, 1.4]
          snow_roughness: null
        observations: observations.csv
        trajectories: 3
        seed: 8
      gives:
        mu_star: [0.36759593411593555, 0.010991688904559156, 0.14044988413882167, 0.049242270997879055,
          94.81395615717047, 3.7532818391167644]
        mu: [0.36759593411593555, -0.010991688904559156, 0.14044988413882167, 0.049242270997879055, 94.81395615717047,
          -3.7532818391167644]
        sigma: [0.04115017332140928, 0.006386524772080769, 0.10586139619498616, 0.033721478294988116,
          23.29357111097343, 3.060354725691153]
    calibrate:
      arguments:
        source:
          forcing: {path: daily.csv}
          site: {latitude: 46.8, forcing_elevation: 1900}
          subgrid:
            area: [4, 3, 2]
            elevation: [1500, 1900, 3400]
            forest_fraction: [0.6, 0.3, 0]
        parameters:
          precipitation_factor: [0.7, 1.4]
          snow_roughness: null
        observations: observations.csv
        iterations: 2
        seed: 9
      gives:
        nrmse:
        - - [0.7259373995890553, 0.5765971950526226]
          - [0.7590413208367323, 0.6544036598012357]
        - - [0.6173557818686225, 0.3369614817294942]
          - [0.6141512701076554, 0.38245091106746454]
        - - [0.6191010262102384, 0.33777280703402784]
          - [0.6123596629908222, 0.3830352302192247]
        before: [1.0, 0.00827]
        fitted: [0.7781984333605357, 0.0002334855557829315]
        left_out:
        - [0.7742277108539831, 0.00030057304897074423]
        - [0.7827565732261976, 0.00019825523951666214]
