{init_mountain: 'stations.csv --dem dem.nc --crs EPSG:32632 --mask mask.nc --ice-thickness ice.nc', init_daily: daily.csv
    --set site.latitude=46.8 --set site.elevation=1900}
