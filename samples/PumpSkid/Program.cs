using PumpSkid;

Console.WriteLine($"B10 in hours: motor {Motor.B10:F0}, pump {Pump.B10:F0}, sensor {Sensor.B10:F0}");
Console.WriteLine($"The skid: {Skid.B10:F0} (95% bounds {Skid.B10Lower:F0} to {Skid.B10Upper:F0})");
Console.WriteLine($"Its chance of lasting 90 days: {Skid.Survival(TimeSpan.FromDays(90)):F3}");
