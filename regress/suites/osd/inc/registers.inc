# Writes every register that could show, for 480 dots a line and positive syncs. The OSD is off.
# Naming one field of a register writes all of it.
if wt6802 wt6803
    include no-defaults-a.inc
    set CH=16 SP=0 TRI=1 HSPO=1 VSPO=1
else
    if wt6804
        set VS=2 HS=2 CH=0 HR=39 RSP=0 ENOSD=0 TRIC=1 FBKGP=1 HPOL=1 VPOL=1 WS=black CS=black CFONT=0
        set WSW1=0 WSH1=0 BKS=0 HORR=1 POC=0 ENPLL=1
    else
        set VS=2 HS=2 CH=0 HR=40 RSP=0 ENOSD=0 TRIC=1 FSS=1 HPOL=1 VPOL=1 CS=black FSW=0 WSW1=0 WSH1=0
        set W1S=black W3S=black UFONT=0 CFONT=0 BKS=0 HORR=0 POC=0 ENPLL=1
    end
    include no-windows.inc
    origin 57 10   # 2 x 6 + 45, 2 x 4 + 2
end
