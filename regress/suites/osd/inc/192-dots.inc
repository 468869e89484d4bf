# Asks for lines of 192 dots, which hold six columns. The modeline is left to the scenario.
if wt6802 wt6803
    set DOTN=48
else
    if wt6804
        set HR=15
    else
        set HR=16
    end
end
